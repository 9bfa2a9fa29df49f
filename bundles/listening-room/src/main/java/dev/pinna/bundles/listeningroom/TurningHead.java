package dev.pinna.bundles.listeningroom;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Turning;
import dev.pinna.dsp.head.Direction;

/**
 * A head that turns in its seat, while the room and the loudspeakers stay.
 *
 * @param after the tone, or the calibration, which is that of the head facing the front
 */
record TurningHead(Scene scene, Direction frontLeft, int rateHz, Kernel after) implements Turning {
    @Override
    public Kernel early(InputPort port, double yawDeg) {
        return port == InputPort.LFE ? Kernel.SILENCE : scene.earlyPair(Direction.of(port, frontLeft), yawDeg, rateHz);
    }
}
