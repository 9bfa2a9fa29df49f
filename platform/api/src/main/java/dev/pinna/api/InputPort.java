package dev.pinna.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * One of the stereo wires on which a chain's input arrives, with the usual place of its left loudspeaker. The right one
 * mirrors it.
 */
public enum InputPort {
    /** All that stereo has. */
    FRONT(30, 0),
    CENTER(0, 0),
    LFE(0, 0),
    /** The lone pair of 4.0, 5.0 and 5.1, whether a file calls it side or back. */
    SURROUND(110, 0),
    SIDE(90, 0),
    BACK(135, 0),
    TOP_FRONT(45, 30),
    TOP_BACK(135, 30);

    private final double azimuthDeg;
    private final double elevationDeg;

    InputPort(double azimuthDeg, double elevationDeg) {
        this.azimuthDeg = azimuthDeg;
        this.elevationDeg = elevationDeg;
    }

    public static Optional<InputPort> ofId(String id) {
        return Arrays.stream(values()).filter(port -> port.id().equals(id)).findFirst();
    }

    /** As chain files spell it, such as "top-front". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double azimuthDeg() {
        return azimuthDeg;
    }

    public double elevationDeg() {
        return elevationDeg;
    }

    /** Whether it carries one signal, half in each channel, so that a pair at 0° is one loudspeaker at unit gain. */
    public boolean isMono() {
        return this == CENTER || this == LFE;
    }
}
