package dev.pinna.api;

/**
 * The response of both ears to a source in one direction.
 *
 * @param azimuthDeg counter-clockwise from the front, so the left speaker is at +30
 * @param elevationDeg upward from the horizon
 * @param delayFrames to be added before each ear's taps; may be fractional
 * @param headYawDeg how far the head was turned to the left. In the room, the source stood at this plus the azimuth
 */
public record Hrir(
        double azimuthDeg,
        double elevationDeg,
        double distanceM,
        Ears<double[]> taps,
        Ears<Double> delayFrames,
        double headYawDeg) {
    /** Measured with the head straight. */
    public Hrir(
            double azimuthDeg, double elevationDeg, double distanceM, Ears<double[]> taps, Ears<Double> delayFrames) {
        this(azimuthDeg, elevationDeg, distanceM, taps, delayFrames, 0);
    }
}
