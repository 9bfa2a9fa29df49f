package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;

/** The stereo downmix of ITU-R BS.775: every channel joins its side of the front pair at -3 dB, and the LFE is left out. */
public final class Downmix {
    static final String STANDARD = "ITU-R BS.775";

    private Downmix() {}

    /** Whether a plan's notice is the one about the downmix. */
    public static boolean isToldBy(String notice) {
        return notice.contains(STANDARD);
    }

    /** From a port's wire to the front's. The center's carries half its signal in each channel. */
    public static double gain(InputPort port) {
        return switch (port) {
            case FRONT -> 1;
            case CENTER -> Math.sqrt(2);
            case LFE -> 0;
            default -> Math.sqrt(0.5);
        };
    }
}
