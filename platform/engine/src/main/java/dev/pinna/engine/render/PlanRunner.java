package dev.pinna.engine.render;

import dev.pinna.dsp.Taps;
import dev.pinna.dsp.stream.BlockConvolver;
import dev.pinna.engine.plan.Mix;
import dev.pinna.engine.plan.Plan;

/**
 * Runs a plan from silence in blocks of one length. A block takes two steps, {@link #runStages} and {@link #mixOutput},
 * which share no state, so two threads can work on successive blocks.
 */
public final class PlanRunner {
    private final int wireCount;
    private final int blockFrames;
    private final Stages stages;
    private final BlockConvolver output;

    public PlanRunner(Plan plan, int blockFrames) {
        this.blockFrames = blockFrames;
        wireCount = plan.wireCount();
        stages = new Stages(plan, blockFrames);
        output = BlockConvolver.of(plan.output().paths(), blockFrames);
    }

    /** A whole stereo signal through the plan, with the latency left in and the tail added. */
    public static double[][] run(Plan plan, double[][] stereo) {
        int frames = stereo[0].length + plan.latencyFrames() + plan.tailFrames();
        return new PlanRunner(plan, efficientBlockFrames(plan, frames)).run(stereo, frames);
    }

    /** The first {@code frames} of the output for a stereo signal that is followed by silence. */
    public double[][] run(double[][] stereo, int frames) {
        double[][] result = new double[2][frames];
        float[][] wires = newWires();
        float[][] block = new float[2][blockFrames];
        for (int from = 0; from < frames; from += blockFrames) {
            for (int channel = 0; channel < 2; channel++) {
                wires[channel] = Taps.toFloats(Taps.slice(stereo[channel], from, from + blockFrames));
            }
            runStages(wires);
            mixOutput(wires, block);
            for (int channel = 0; channel < 2; channel++) {
                int count = Math.min(blockFrames, frames - from);
                System.arraycopy(Taps.toDoubles(block[channel]), 0, result[channel], from, count);
            }
        }
        return result;
    }

    /** The block length at which about {@code totalFrames} pass soonest. */
    static int efficientBlockFrames(Plan plan, long totalFrames) {
        int longest = plan.mixes().stream().mapToInt(Mix::frames).max().orElseThrow();
        return (int) Math.min(BlockConvolver.efficientBlockFrames(longest), Math.max(totalFrames, longest + 1L));
    }

    /** Room for one block of every wire. The input's come first. */
    float[][] newWires() {
        return new float[2 * wireCount][blockFrames];
    }

    /** Fills the other wires from the input. */
    void runStages(float[][] wires) {
        stages.run(wires);
    }

    void mixOutput(float[][] wires, float[][] stereo) {
        output.process(wires, stereo);
    }

    /** Throws if a processor is stuck. For a thread that waits for the one in {@link #runStages}. */
    void requireAlive() {
        stages.requireAlive();
    }
}
