package dev.pinna.api;

import java.util.List;

/**
 * The parameters of every block {@linkplain BlockSpec#withSurround() with surround}. While {@link #ON} is set, the engine
 * takes the input's other ports straight to the node, at these levels, so the block need not read any of them.
 */
public final class Surround {
    public static final Param<Boolean> ON = Param.toggle(
            "surround",
            false,
            "Also plays the input's other ports, each from its own loudspeakers, unless the chain wires them elsewhere.");

    public static final Param<Double> CENTER_LEVEL = level("centerDb", "the center channel");
    public static final Param<Double> SURROUND_LEVEL =
            level("surroundDb", "the channels beside, behind and above the listener");
    public static final Param<Double> LFE_LEVEL =
            level("lfeDb", "the LFE channel. At 0 it is as loud as any other, and cinemas add 10");

    static final List<Param<?>> PARAMS = List.of(ON, CENTER_LEVEL, SURROUND_LEVEL, LFE_LEVEL);

    private Surround() {}

    private static Param<Double> level(String id, String channels) {
        return Param.number(
                id,
                Range.linear(-60, 12, "dB").usually(-12, 12),
                0,
                "With surround on, the level of " + channels + ".");
    }
}
