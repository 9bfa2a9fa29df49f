package dev.pinna.engine.turn;

import dev.pinna.api.BadInputException;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Turning;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What turning the head changes in one node: for each of its inlets, the early part less that of a head facing the
 * front. The block is asked for whole degrees, and yaws between them are blends, in an export and live alike.
 */
public final class EarlyParts {
    /** The near ear's lead and a set's own delays make the length vary a little. */
    private static final double SPARE_S = 0.005;

    private final List<InputPort> inlets;
    private final int rateHz;
    private final IntFunction<List<Kernel>> atWholeDeg;
    private final Kernel after;
    private final List<Kernel> facingFront;
    private final int latencyFrames;
    private final int frames;

    /** @param atWholeDeg the block's early part for each inlet, from -180 to 180 */
    public EarlyParts(List<InputPort> inlets, int rateHz, IntFunction<List<Kernel>> atWholeDeg, Kernel after) {
        this.inlets = inlets;
        this.rateHz = rateHz;
        this.atWholeDeg = atWholeDeg;
        this.after = after;
        List<Kernel> first = atWholeDeg.apply(0);
        latencyFrames = first.stream().mapToInt(Kernel::latencyFrames).reduce(0, Math::max);
        facingFront = first.stream()
                .map(kernel -> Kernels.alignedTo(kernel, latencyFrames))
                .toList();
        int longest = facingFront.stream().mapToInt(Kernel::frames).reduce(latencyFrames, Math::max);
        if (longest - latencyFrames > (long) Turning.LONGEST_MS * rateHz / 1000) {
            throw new BadInputException(
                    "the part of its block that turns lasts more than " + Turning.LONGEST_MS + " ms");
        }
        frames = longest + (int) (SPARE_S * rateHz);
    }

    public List<InputPort> inlets() {
        return inlets;
    }

    public int rateHz() {
        return rateHz;
    }

    /** The fixed filter that follows the sum of the changes. */
    public Kernel after() {
        return after;
    }

    public int latencyFrames() {
        return latencyFrames;
    }

    /** No change is longer. */
    public int frames() {
        return frames;
    }

    /** For a head that stays turned. */
    public List<Kernel> changesAt(double yawDeg) {
        double withinTurn = Math.IEEEremainder(yawDeg, 360);
        int below = (int) Math.floor(withinTurn);
        double share = withinTurn - below;
        List<Kernel> lower = changesAtWhole(below);
        if (share == 0) {
            return lower;
        }
        List<Kernel> upper = changesAtWhole(below + 1);
        return IntStream.range(0, inlets.size())
                .mapToObj(i -> Kernels.sum(Kernels.scale(lower.get(i), 1 - share), Kernels.scale(upper.get(i), share)))
                .toList();
    }

    /** For any whole number of degrees. */
    List<Kernel> changesAtWhole(int yawDeg) {
        List<Kernel> turned = atWholeDeg.apply(Math.floorMod(yawDeg + 180, 360) - 180);
        return IntStream.range(0, inlets.size())
                .mapToObj(inlet -> change(turned.get(inlet), facingFront.get(inlet)))
                .toList();
    }

    private Kernel change(Kernel turned, Kernel front) {
        if (turned.latencyFrames() > latencyFrames) {
            throw new BadInputException("the latency of its block changes as the head turns");
        }
        return Kernels.sum(turned, Kernels.scale(front, -1))
                .map(taps -> taps.length > frames ? Taps.slice(taps, 0, frames) : taps);
    }
}
