package dev.pinna.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinna.api.Block;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Kernels;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The part of the {@link BlockContract} that concerns a block with surround. */
final class SurroundRules {
    private SurroundRules() {}

    static void check(Block block) {
        for (ParamValues mode : ParamValues.modes(block.spec())) {
            Map<InputPort, Kernel> all = design(block, mode, EnumSet.complementOf(EnumSet.of(InputPort.FRONT)));
            assertEquals(
                    all.get(InputPort.BACK),
                    design(block, mode, EnumSet.of(InputPort.BACK)).get(InputPort.BACK),
                    mode + " gives a port another kernel when it is asked for alone. A playlist changes the ports"
                            + " while it plays, so each must sound the same whatever the others are");
        }
    }

    private static Map<InputPort, Kernel> design(Block block, ParamValues setting, Set<InputPort> ports) {
        Map<InputPort, Kernel> kernels = setting.attempt(
                        BlockContract.USUAL_RATE_HZ, context -> block.designSurround(context, ports))
                .orElse(Map.of());
        assertTrue(ports.containsAll(kernels.keySet()), setting + " gives kernels for ports that were not asked for");
        kernels.forEach((port, kernel) -> assertTrue(
                Double.isFinite(Kernels.energy(kernel)),
                setting + " gives taps that are NaN or infinite for the port " + port.id()));
        return kernels;
    }
}
