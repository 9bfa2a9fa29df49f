package dev.pinna.dsp.head;

import dev.pinna.api.InputPort;

/**
 * A direction as the listener sees it.
 *
 * @param azimuthDeg counter-clockwise from the front, so the left speaker is at +30
 * @param elevationDeg upward from the horizon
 */
public record Direction(double azimuthDeg, double elevationDeg) {
    /** Towards a point that lies so far to the front, to the left and upward, in any unit. */
    public static Direction towards(double front, double left, double up) {
        return new Direction(
                Math.toDegrees(Math.atan2(left, front)), Math.toDegrees(Math.atan2(up, Math.hypot(front, left))));
    }

    /** Of a port's left loudspeaker. The center stands as high as the front pair, and the rest in their usual places. */
    public static Direction of(InputPort port, Direction frontLeft) {
        return switch (port) {
            case FRONT -> frontLeft;
            case CENTER, LFE -> new Direction(0, frontLeft.elevationDeg);
            default -> new Direction(port.azimuthDeg(), port.elevationDeg());
        };
    }

    /** The same with left and right exchanged. */
    public Direction mirrored() {
        return new Direction(-azimuthDeg, elevationDeg);
    }

    /** Where it lies once the head has turned so far to the left. */
    public Direction seenAtYaw(double yawDeg) {
        return new Direction(azimuthDeg - yawDeg, elevationDeg);
    }

    /** The angle between the two, from 0 to 180. */
    public double angleDeg(Direction other) {
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, unit().dot(other.unit())))));
    }

    Vector unit() {
        double azimuthRad = Math.toRadians(azimuthDeg);
        double elevationRad = Math.toRadians(elevationDeg);
        double flat = Math.cos(elevationRad);
        return new Vector(flat * Math.cos(azimuthRad), flat * Math.sin(azimuthRad), Math.sin(elevationRad));
    }
}
