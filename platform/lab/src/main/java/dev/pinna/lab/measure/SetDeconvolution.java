package dev.pinna.lab.measure;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.AudioReader;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Turns one recording, in which the loudspeakers of a layout play a sweep in turn, into a set. */
public final class SetDeconvolution {
    /** Kept ahead of each sweep, as a measure of the noise. */
    private static final double LEAD_S = 0.3;

    private SetDeconvolution() {}

    /**
     * Reads both files.
     *
     * @param played has the layout's channels, and so tells their order; or is one sweep that was played again and again
     * @param turning whether that one sweep came in the {@linkplain Loudspeaker#inTurningOrder turning order}, and not in WAV's
     */
    public static Take of(Path played, Path recorded, ChannelLayout layout, boolean turning, OptionalDouble lengthS) {
        SetTake set = new SetTake(layout, lengthS);
        SetSweepFile file = read(played, layout, turning);
        Recording recording = new Recording(recorded.toString(), file.sweep(), AudioFiles.read(recorded));
        SetTake.requireTwoEars(recording.name(), recording.channels());
        List<Integer> starts = Deconvolution.delays(recording);
        if (starts.size() != file.order().size()) {
            throw miscounted(recording, starts, file.order());
        }
        int lead = (int) (LEAD_S * recording.rateHz());
        int longest = recording.played().frames() + (int) (Deconvolution.MAX_LENGTH_S * recording.rateHz());
        for (int i = 0; i < starts.size(); i++) {
            int next = i + 1 < starts.size()
                    ? starts.get(i + 1)
                    : recording.recorded().frames();
            set.add(
                    file.order().get(i),
                    recording,
                    i == 0 ? 0 : starts.get(i) - lead,
                    Math.min(next, starts.get(i) + longest));
        }
        return set.whole();
    }

    private static SetSweepFile read(Path played, ChannelLayout layout, boolean turning) {
        try (AudioReader reader = AudioFiles.open(played)) {
            int channels = reader.info().channels();
            if (channels == 1) {
                return new SetSweepFile(
                        AudioFiles.read(played), turning ? Loudspeaker.inTurningOrder(layout) : Loudspeaker.of(layout));
            }
            if (turning || channels != layout.channelCount()) {
                throw new BadInputException(played + ": it has " + channels + " channels. Give a mono sweep"
                        + (turning
                                ? " for a turning listener"
                                : ", or one with the " + layout.channelCount() + " channels of " + layout));
            }
            return SetSweepFile.read(played, reader, layout);
        }
    }

    private static BadInputException miscounted(Recording recording, List<Integer> starts, List<Loudspeaker> order) {
        String times = starts.stream()
                .map(frame -> Numbers.fixed((double) frame / recording.rateHz(), 1))
                .collect(Collectors.joining(", "));
        return recording.fault("it should hold " + order.size() + " sweeps ("
                + order.stream().map(Loudspeaker::label).collect(Collectors.joining(", ")) + "), but holds "
                + starts.size() + ", at " + times
                + " s. Check that each loudspeaker sounds, and that the recording is whole");
    }
}
