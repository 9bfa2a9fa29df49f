package dev.pinna.dsp.loudness;

import dev.pinna.dsp.Db;
import dev.pinna.dsp.Taps;
import java.util.Arrays;

/**
 * The loudness of running audio by ITU-R BS.1770-4. It allocates nothing once made, and its memory does not grow
 * with the programme. One thread uses an instance.
 */
public final class LoudnessMeter {
    /** Stretches quieter than this do not count. */
    public static final double ABSOLUTE_GATE_LUFS = -70;

    private static final double RELATIVE_GATE_LU = -10;
    private static final double OFFSET_DB = -0.691;

    /** A gating block is 400 ms, and a new one starts every 100 ms. */
    private static final int STEPS_PER_BLOCK = 4;

    /** Blocks are kept as sums by level, which places the relative gate to 0.01 LU and loses nothing else. */
    private static final int BINS_PER_LU = 100;

    private static final int BINS = 100 * BINS_PER_LU;

    private final double[] weights;
    private final KWeighting[] filters;
    private final int stepFrames;
    private final double[] stepEnergies = new double[STEPS_PER_BLOCK];
    private final double[] binPowers = new double[BINS];
    private final long[] binCounts = new long[BINS];
    private long steps;
    private int framesInStep;
    private double energyInStep;

    /** For stereo. */
    public LoudnessMeter(int rateHz) {
        this(rateHz, new double[] {1, 1});
    }

    /** @param weights of each channel's power: 1.41 at the listener's sides, 0 for the LFE, and otherwise 1 */
    public LoudnessMeter(int rateHz, double[] weights) {
        this.weights = weights.clone();
        filters = new KWeighting[weights.length];
        Arrays.setAll(filters, channel -> new KWeighting(rateHz));
        stepFrames = Math.round(rateHz / 10f);
    }

    /** The {@linkplain #integratedLufs() integrated loudness} of a whole stereo signal. */
    public static double integratedLufs(double[][] stereo, int rateHz) {
        return integratedLufs(new float[][] {Taps.toFloats(stereo[0]), Taps.toFloats(stereo[1])}, rateHz);
    }

    /** The {@linkplain #integratedLufs() integrated loudness} of a whole stereo signal. */
    public static double integratedLufs(float[][] stereo, int rateHz) {
        LoudnessMeter meter = new LoudnessMeter(rateHz);
        meter.accept(stereo, stereo[0].length);
        return meter.integratedLufs();
    }

    /** Takes in the next frames, however many. */
    public void accept(float[][] channels, int frames) {
        for (int from = 0; from < frames; ) {
            int to = Math.min(frames, from + stepFrames - framesInStep);
            for (int channel = 0; channel < filters.length; channel++) {
                energyInStep += weights[channel] * filters[channel].energy(channels[channel], from, to);
            }
            framesInStep += to - from;
            if (framesInStep == stepFrames) {
                endStep();
            }
            from = to;
        }
    }

    /**
     * The gated loudness of everything so far, or {@link Db#SILENCE} if nothing passed the gate. The standard has no
     * answer for less than 400 ms; such a signal counts as one short block.
     */
    public double integratedLufs() {
        if (steps < STEPS_PER_BLOCK) {
            double lufs = lufs((recentEnergy() + energyInStep) / Math.max(1, steps * stepFrames + framesInStep));
            return lufs > ABSOLUTE_GATE_LUFS ? lufs : Db.SILENCE;
        }
        return meanAbove(meanAbove(ABSOLUTE_GATE_LUFS) + RELATIVE_GATE_LU);
    }

    /** The ungated loudness of the latest 400 ms. */
    public double momentaryLufs() {
        return lufs(blockPower());
    }

    private void endStep() {
        stepEnergies[(int) (steps++ % STEPS_PER_BLOCK)] = energyInStep;
        energyInStep = 0;
        framesInStep = 0;
        double lufs = momentaryLufs();
        if (steps >= STEPS_PER_BLOCK && lufs > ABSOLUTE_GATE_LUFS) {
            binPowers[bin(lufs)] += blockPower();
            binCounts[bin(lufs)]++;
        }
    }

    private double blockPower() {
        return recentEnergy() / (STEPS_PER_BLOCK * stepFrames);
    }

    private double recentEnergy() {
        double sum = 0;
        for (double energy : stepEnergies) {
            sum += energy;
        }
        return sum;
    }

    private double meanAbove(double gateLufs) {
        double power = 0;
        long count = 0;
        for (int bin = bin(gateLufs); bin < BINS; bin++) {
            power += binPowers[bin];
            count += binCounts[bin];
        }
        return count == 0 ? Db.SILENCE : lufs(power / count);
    }

    private static int bin(double lufs) {
        return (int) Math.max(0, Math.min(BINS - 1, (lufs - ABSOLUTE_GATE_LUFS) * BINS_PER_LU));
    }

    private static double lufs(double power) {
        return Math.max(Db.SILENCE, OFFSET_DB + Db.ofPower(power));
    }
}
