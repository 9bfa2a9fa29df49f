package dev.pinna.bundles.speakers;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Turning;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Resampling;
import dev.pinna.dsp.Windows;
import dev.pinna.dsp.head.Direction;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;

/** The loudspeakers for a head that turns. A free-field response turns whole, and of a room's only the beginning. */
final class TurningPairs implements Turning {
    /** After the direct sound: it holds the reflections that are heard as coming from somewhere. */
    private static final double EARLY_MS = 60;

    private static final double FADE_MS = 10;

    private final Map<InputPort, DoubleFunction<Kernel>> pairs = new EnumMap<>(InputPort.class);
    private final int setRateHz;
    private final int rateHz;
    private final double gain;
    private final int earlyFrames;

    /** A room changes much from one measured direction to the next, so the step between them is spread over 3°. */
    private final boolean spreadsSteps;

    TurningPairs(Pairs all, Direction frontLeft, double gain, int rateHz) {
        this.gain = gain;
        this.rateHz = rateHz;
        setRateHz = all.set().rateHz();
        for (InputPort port : InputPort.values()) {
            pairs.put(port, all.turning(Direction.of(port, frontLeft)));
        }
        Kernel front = all.at(frontLeft);
        earlyFrames = front.latencyFrames()
                + Math.min(Kernels.leadingSilenceFrames(front) + frames(EARLY_MS), frames(LONGEST_MS - FADE_MS));
        DoubleFunction<Kernel> turned = all.turning(frontLeft);
        spreadsSteps = front.frames() > earlyFrames
                && turned.apply(-1).equals(front)
                && turned.apply(1).equals(front);
    }

    @Override
    public Kernel early(InputPort port, double yawDeg) {
        Kernel early = at(port, yawDeg);
        if (spreadsSteps) {
            Kernel neighbours = Kernels.sum(at(port, yawDeg - 1), at(port, yawDeg + 1));
            early = Kernels.scale(Kernels.sum(early, neighbours), 1.0 / 3);
        }
        return Resampling.kernel(Kernels.scale(early, gain), setRateHz, rateHz);
    }

    private Kernel at(InputPort port, double yawDeg) {
        return Objects.requireNonNull(pairs.get(port)).apply(yawDeg).map(this::beginning);
    }

    private double[] beginning(double[] taps) {
        if (taps.length <= earlyFrames) {
            return taps;
        }
        double[] early = new double[earlyFrames];
        Arrays.setAll(early, i -> taps[i] * Windows.fadeOut(1 - (double) (earlyFrames - i) / frames(FADE_MS)));
        return early;
    }

    private int frames(double ms) {
        return (int) (ms * setRateHz / 1000);
    }
}
