package dev.pinna.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinna.api.Block;
import dev.pinna.api.Context;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Turning;
import dev.pinna.dsp.Kernels;
import java.util.Optional;
import java.util.function.Function;

/** The part of the {@link BlockContract} that concerns a block's {@link Turning}. */
final class TurningRules {
    private static final int RATE_HZ = BlockContract.USUAL_RATE_HZ;
    private static final int FRAMES_PER_MS = RATE_HZ / 1000;

    private TurningRules() {}

    static boolean appliesTo(Block block) {
        try {
            return ParamValues.modes(block.spec()).stream()
                    .anyMatch(mode -> attempt(mode, block::turning).isPresent());
        } catch (RuntimeException e) {
            // The test itself then reports it.
            return true;
        }
    }

    static void check(Block block) {
        for (ParamValues mode : ParamValues.modes(block.spec())) {
            attempt(mode, block::turning)
                    .ifPresent(turning -> mode.attempt(RATE_HZ, block::design)
                            .ifPresent(kernels -> check(mode, turning, kernels.get(0))));
        }
    }

    private static void check(ParamValues mode, Turning turning, Kernel designed) {
        Kernel front = turning.early(InputPort.FRONT, 0);
        Kernel heard = Kernels.series(front, turning.after());
        assertTrue(
                heard.latencyFrames() <= designed.latencyFrames(),
                mode + " has more latency in its early part than in its design, so tracking would delay the sound");
        assertTrue(
                front.frames() - front.latencyFrames() <= Turning.LONGEST_MS * FRAMES_PER_MS,
                mode + " has an early part of more than " + Turning.LONGEST_MS + " ms. Leave the tail out of it");
        assertTrue(
                Kernels.energy(Kernels.sum(designed, Kernels.scale(heard, -1))) <= Kernels.energy(designed),
                mode + " has an early part at a yaw of 0 that is not part of its design. The engine takes it away"
                        + " before it adds the turned one, so it must have the design's level, sign and time");
        for (int yawDeg = -180; yawDeg < 180; yawDeg++) {
            String where = mode + " at a yaw of " + yawDeg;
            Kernel turned = turning.early(InputPort.FRONT, yawDeg);
            assertTrue(Double.isFinite(Kernels.energy(turned)), where + " gives taps that are NaN or infinite");
            assertEquals(front.latencyFrames(), turned.latencyFrames(), where + " moves the latency");
            assertTrue(
                    turned.frames() <= front.frames() + 5 * FRAMES_PER_MS,
                    where + " is more than 5 ms longer than at 0, and would be cut. Give every yaw one length");
        }
        assertEquals(front, turning.early(InputPort.FRONT, 0), mode + " gives another early part the second time");
    }

    private static Optional<Turning> attempt(ParamValues mode, Function<Context, Optional<Turning>> turning) {
        return mode.attempt(RATE_HZ, turning).flatMap(Function.identity());
    }
}
