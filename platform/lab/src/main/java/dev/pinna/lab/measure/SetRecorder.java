package dev.pinna.lab.measure;

import dev.pinna.api.BadInputException;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.device.Duplex;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Measures a layout's loudspeakers at both ears. It is cancelled as a {@link Recorder} is.
 *
 * @param lengthS see {@link Deconvolution.Options}
 */
public record SetRecorder(Recorder recorder, Sweep sweep, ChannelLayout layout, OptionalDouble lengthS) {
    /** Told how it goes, on the caller's thread. It may throw to cancel. */
    public interface Guide {
        /** This one sounds next. With a turning listener, the sweep waits for the call to return. */
        void announce(Loudspeaker speaker);

        /** The share of the whole that is done. */
        void progress(double done);
    }

    /** Time to announce a loudspeaker, and for a receiver to lock on before the first. */
    private static final double WARNING_S = 1.5;

    /** A device is told only a number of channels, and takes it for one of these. So 7.0 is played as 7.1. */
    private static final List<ChannelLayout> OUTPUTS = Stream.of("stereo", "4.0", "5.1", "5.1(back)", "7.1")
            .map(ChannelLayout::parse)
            .toList();

    /**
     * Sweeps each loudspeaker in turn, without letting go of the device.
     *
     * @param keeper is given the recording before it is judged
     */
    public Take ofSystem(Guide guide, Consumer<Audio> keeper) {
        SetTake set = new SetTake(layout, lengthS);
        List<Loudspeaker> speakers = Loudspeaker.of(layout);
        ChannelLayout output = outputFor(speakers);
        int[] channels = speakers.stream()
                .mapToInt(speaker -> output.channels().indexOf(speaker.channel()))
                .toArray();
        double[] turn = sweep.withPause();
        int lead = (int) (WARNING_S * sweep.rateHz());
        Recording recording;
        try (Duplex duplex = open(output)) {
            double frames = sweep.rateHz() * Duplex.ROUND_TRIP_S + lead + (double) speakers.size() * turn.length;
            Deque<Loudspeaker> waiting = new ArrayDeque<>(speakers);
            recording = recording(duplex, duplex.playInTurn(turn, sweep.rateHz(), channels, WARNING_S, done -> {
                while (!waiting.isEmpty()
                        && done * frames >= (double) (speakers.size() - waiting.size()) * turn.length) {
                    guide.announce(waiting.remove());
                }
                guide.progress(done);
            }));
        }
        keeper.accept(recording.recorded());
        for (int i = 0; i < speakers.size(); i++) {
            set.add(speakers.get(i), recording, i == 0 ? 0 : lead + i * turn.length, lead + (i + 1) * turn.length);
        }
        return set.whole();
    }

    /**
     * Sweeps the left output once for each loudspeaker, while the listener turns in between.
     *
     * @param keeper is given the recordings, joined
     */
    public Take ofTurningListener(Guide guide, Consumer<Audio> keeper) {
        SetTake set = new SetTake(layout, lengthS);
        List<Loudspeaker> speakers = Loudspeaker.inTurningOrder(layout);
        double[][] joined = {{}, {}};
        for (Loudspeaker speaker : speakers) {
            guide.announce(speaker);
            int before = speakers.indexOf(speaker);
            Recording recording;
            try (Duplex duplex = open(ChannelLayout.STEREO)) {
                recording = recording(
                        duplex,
                        duplex.playInTurn(
                                sweep.withPause(),
                                sweep.rateHz(),
                                new int[] {0},
                                WARNING_S,
                                done -> guide.progress((before + done) / speakers.size())));
            }
            set.add(speaker, recording, 0, recording.recorded().frames());
            Arrays.setAll(
                    joined,
                    ear -> Taps.add(joined[ear], Taps.delay(recording.recorded().channels()[ear], joined[ear].length)));
        }
        keeper.accept(new Audio(sweep.rateHz(), joined));
        return set.whole();
    }

    private ChannelLayout outputFor(List<Loudspeaker> speakers) {
        return OUTPUTS.stream()
                .filter(output -> speakers.stream().map(Loudspeaker::channel).allMatch(output::has))
                .findFirst()
                .orElse(layout);
    }

    private Duplex open(ChannelLayout output) {
        Duplex duplex =
                Duplex.open(recorder.devices(), recorder.outputName(), recorder.inputName(), sweep.rateHz(), output);
        try {
            SetTake.requireTwoEars(
                    duplex.inputFormat().deviceName(), duplex.inputFormat().channels());
            return duplex;
        } catch (BadInputException e) {
            duplex.close();
            throw e;
        }
    }

    private Recording recording(Duplex duplex, Duplex.Recording tape) {
        return new Recording(
                duplex.inputFormat().deviceName(),
                sweep.mono(),
                new Audio(tape.rateHz(), tape.channels()),
                tape.dropouts());
    }
}
