package dev.pinna.engine.tracker;

/** Which way a head faces, seen from above: in degrees, positive to the left. */
public final class Heading {
    /** The height of the crown's direction at tilts of about 70° and 80°. */
    private static final double UPRIGHT = 0.35;

    private static final double LYING = 0.15;
    private static final double SMALLEST_SQUARED_NORM = 1e-6;

    private Heading() {}

    /** The same direction, from -180 to 180. */
    public static double wrapped(double deg) {
        return deg - 360 * Math.rint(deg / 360);
    }

    /**
     * Of a quaternion of any length, with x to the front, y to the left and z up; NaN if it has no length. It is where
     * the nose points. A nose that points straight up or down has no heading, so towards there the rotation's twist about
     * the vertical takes over.
     */
    static double ofQuaternion(double w, double x, double y, double z) {
        double squaredNorm = w * w + x * x + y * y + z * z;
        if (squaredNorm < SMALLEST_SQUARED_NORM) {
            return Double.NaN;
        }
        double noseDeg = Math.toDegrees(Math.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z));
        double twistDeg = Math.toDegrees(Math.atan2(2 * w * z, w * w - z * z));
        double crownHeight = 1 - 2 * (x * x + y * y) / squaredNorm;
        double noseShare = Math.max(0, Math.min(1, (crownHeight - LYING) / (UPRIGHT - LYING)));
        return wrapped(twistDeg + noseShare * wrapped(noseDeg - twistDeg));
    }
}
