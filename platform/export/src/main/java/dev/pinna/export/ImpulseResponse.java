package dev.pinna.export;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.Route;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.plan.ChannelResponses;
import dev.pinna.engine.plan.Plan;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SpeakerSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A chain at one rate and for one layout, as it goes into a file.
 *
 * @param frames the file's length, which no path exceeds
 * @param lostDb what shortening took away, against the whole response's energy; {@link Db#SILENCE} if nothing
 */
public record ImpulseResponse(ChannelResponses channels, int rateHz, int frames, double lostDb) {
    /** The whole response of a linear plan that was made for the layout's ports, less its negligible head. */
    public static ImpulseResponse of(Plan linear, ChannelLayout layout) {
        ChannelResponses channels = ChannelResponses.of(linear.withHeadTrimmed(), layout);
        return new ImpulseResponse(
                channels, linear.rateHz(), Math.max(channels.frames(), channels.latencyFrames() + 1), Db.SILENCE);
    }

    /** The response in exactly this many frames: padded, or cut by a {@link TapWindow}. */
    public ImpulseResponse withFrames(int newFrames) {
        if (newFrames >= frames) {
            return new ImpulseResponse(channels, rateHz, newFrames, lostDb);
        }
        TapWindow window = TapWindow.around(latencyFrames(), allTaps().toList(), newFrames);
        double lostEnergy = allTaps().mapToDouble(window::lostEnergy).sum();
        double lost = lostEnergy == 0 ? Db.SILENCE : Db.ofPower(lostEnergy / energy());
        return new ImpulseResponse(map(window::cut, window.framesBefore()), rateHz, newFrames, lost);
    }

    public ImpulseResponse withGainDb(double gainDb) {
        double gain = Db.toGain(gainDb);
        return gain == 1
                ? this
                : new ImpulseResponse(map(taps -> Taps.scale(taps, gain), latencyFrames()), rateHz, frames, lostDb);
    }

    /** One path, as long as the file. */
    public double[] taps(EarPath path) {
        return Taps.slice(channels.ears().get(path.input()).get(path.ear()), 0, frames);
    }

    /** What one of the layout's channels gives at both ears, as long as the file. */
    public Ears<double[]> taps(Channel channel) {
        return earsOf(channel).map(taps -> Taps.slice(taps, 0, frames));
    }

    /** All channels, as long as the file. For stereo its audio is LL, LR, RL and RR. */
    public SpeakerSet speakers() {
        return new SpeakerSet(
                rateHz, layout(), layout().channels().stream().map(this::taps).toList());
    }

    /** These paths of a stereo response as the channels of a file. */
    public Audio audio(Route... routes) {
        return new Audio(
                rateHz, Stream.of(routes).map(EarPath::of).map(this::taps).toArray(double[][]::new));
    }

    public ChannelLayout layout() {
        return channels.layout();
    }

    public int latencyFrames() {
        return channels.latencyFrames();
    }

    public double latencyMs() {
        return 1000.0 * latencyFrames() / rateHz;
    }

    /** With every channel at full scale. */
    public double peakGainDb() {
        return channels.peakGainDb();
    }

    /** With the front pair at full scale, and the other channels silent. */
    public double frontPeakGainDb() {
        return Kernels.peakGainDb(List.of(earsOf(Channel.FL), earsOf(Channel.FR)));
    }

    /** The largest tap against full scale, which is what an integer file has to hold. */
    public double peakTapDb() {
        return Db.ofGain(allTaps().mapToDouble(Taps::peak).reduce(0, Math::max));
    }

    /** The sum of squares of all paths. */
    double energy() {
        return allTaps().mapToDouble(Taps::energy).sum();
    }

    private Ears<double[]> earsOf(Channel channel) {
        return channels.ears().get(layout().channels().indexOf(channel));
    }

    private Stream<double[]> allTaps() {
        return channels.ears().stream().flatMap(ears -> Stream.of(Ear.values()).map(ears::get));
    }

    private ChannelResponses map(UnaryOperator<double[]> change, int latencyFrames) {
        return new ChannelResponses(
                layout(), channels.ears().stream().map(ears -> ears.map(change)).toList(), latencyFrames);
    }
}
