package dev.pinna.engine.live;

import dev.pinna.api.Block;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.Context;
import dev.pinna.api.Kernel;
import dev.pinna.api.Param;
import dev.pinna.api.Range;
import dev.pinna.api.Turning;
import java.util.List;
import java.util.Optional;

/** Someone else's block that turns: one loudspeaker straight ahead, panned by level. It can fail beyond some yaw. */
public final class PanBlock implements Block {
    static final Param<Double> REACH = Param.number("reachDeg", Range.linear(0, 180, "°"), 180, "It throws beyond.");

    @Override
    public BlockSpec spec() {
        return BlockSpec.of("pan", "Pans.", REACH);
    }

    @Override
    public List<Kernel> design(Context context) {
        int unused = context.rateHz(); // ClassLoaders finds this class on the stack of the call.
        return List.of(heardAt(0));
    }

    @Override
    public Optional<Turning> turning(Context context) {
        double reachDeg = context.get(REACH);
        return Optional.of((port, yawDeg) -> {
            if (Math.abs(yawDeg) > reachDeg) {
                throw new IllegalStateException("too far");
            }
            return heardAt(yawDeg);
        });
    }

    static double leftGain(double yawDeg) {
        return (1 - Math.sin(Math.toRadians(yawDeg)) / 2) / 2;
    }

    private static Kernel heardAt(double yawDeg) {
        return Kernel.matrix(leftGain(yawDeg), leftGain(-yawDeg), 0, 0);
    }
}
