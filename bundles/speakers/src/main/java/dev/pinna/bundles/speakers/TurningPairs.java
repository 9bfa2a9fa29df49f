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
    }

    @Override
    public Kernel early(InputPort port, double yawDeg) {
        Kernel whole = Objects.requireNonNull(pairs.get(port)).apply(yawDeg);
        return Resampling.kernel(Kernels.scale(whole.map(this::beginning), gain), setRateHz, rateHz);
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
