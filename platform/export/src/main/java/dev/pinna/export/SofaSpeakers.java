package dev.pinna.export;

import dev.pinna.api.BadInputException;
import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.Hrir;
import dev.pinna.api.HrirSet;
import dev.pinna.api.InputPort;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.sofa.SofaFiles;
import java.util.List;

/** A response's channels as the measurements of a SOFA file, each at the usual place of its loudspeaker. */
final class SofaSpeakers {
    /** The distance at which ffmpeg and PipeWire look by default. */
    private static final double DISTANCE_M = 1;

    /** Measured: with one tap more, ffmpeg 5.1 needs many seconds for a single block. */
    private static final int SOFALIZER_MAX_TAPS = 65_535;

    private record Place(double azimuthDeg, double elevationDeg) {}

    private SofaSpeakers() {}

    static HrirSet of(ImpulseResponse response) {
        return new HrirSet(
                response.rateHz(),
                response.layout().channels().stream()
                        .map(channel -> measurement(response, channel))
                        .toList());
    }

    /** Refuses responses that no player would open, and returns a notice if one would stall. */
    static List<String> checkLength(ExportedChain exported) {
        int frames =
                exported.responses().stream().mapToInt(ImpulseResponse::frames).reduce(0, Math::max);
        int maxTaps = SofaFiles.maxPlayableTaps(exported.channels().channelCount());
        if (frames > maxTaps) {
            throw new BadInputException("players open this SOFA file with at most " + maxTaps
                    + " taps, but the response has " + frames + ". Shorten it with --taps " + maxTaps + ".");
        }
        return frames > SOFALIZER_MAX_TAPS
                ? List.of("the response has " + frames + " taps, on which the sofalizer of ffmpeg 5.1 stalls; for that,"
                        + " shorten it with --taps " + SOFALIZER_MAX_TAPS)
                : List.of();
    }

    private static Hrir measurement(ImpulseResponse response, Channel channel) {
        Place place = placeOf(channel, response.layout());
        return new Hrir(place.azimuthDeg, place.elevationDeg, DISTANCE_M, response.taps(channel), Ears.both(0.0));
    }

    /** A channel without a port of its own lies between those that share it. */
    private static Place placeOf(Channel channel, ChannelLayout layout) {
        return switch (channel) {
            case FLC -> new Place(InputPort.FRONT.azimuthDeg() / 2, 0);
            case FRC -> new Place(-InputPort.FRONT.azimuthDeg() / 2, 0);
            case BC -> new Place(180, 0);
            case TFC -> new Place(0, InputPort.TOP_FRONT.elevationDeg());
            case TBC -> new Place(180, InputPort.TOP_BACK.elevationDeg());
            case TC -> new Place(0, 90);
            default ->
                layout.sends().stream()
                        .filter(send -> layout.channels().get(send.channel()) == channel)
                        .map(send -> new Place(
                                (send.side() == Ear.LEFT ? 1 : -1) * send.port().azimuthDeg(),
                                send.port().elevationDeg()))
                        .findFirst()
                        .orElseThrow();
        };
    }
}
