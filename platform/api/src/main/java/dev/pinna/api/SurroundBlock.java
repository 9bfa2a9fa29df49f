package dev.pinna.api;

import java.util.List;

/**
 * A block that has more loudspeakers than the front pair. While a node's {@link #SURROUND} is on, the engine takes the
 * input's other ports straight to it, and adds what it makes of them to its first port.
 *
 * <p>Its spec has the {@link #PARAMS}, by way of {@link BlockSpec#withSurround()}. The engine applies them, so the block
 * need not read them. Publish it like any block, as {@code @Component(service = Block.class)}.
 */
public interface SurroundBlock extends Block {
    Param<Boolean> SURROUND = Param.toggle(
            "surround",
            false,
            "Also plays the input's other ports, each from its own loudspeakers, unless the chain wires them elsewhere.");

    Param<Double> CENTER_LEVEL = level("centerDb", "the center channel");
    Param<Double> SURROUND_LEVEL = level("surroundDb", "the channels beside, behind and above the listener");
    Param<Double> LFE_LEVEL = level("lfeDb", "the LFE channel. At 0 it is as loud as any other, and cinemas add 10");

    List<Param<?>> PARAMS = List.of(SURROUND, CENTER_LEVEL, SURROUND_LEVEL, LFE_LEVEL);

    private static Param<Double> level(String id, String channels) {
        return Param.number(
                id,
                Range.linear(-60, 12, "dB").usually(-12, 12),
                0,
                "With surround on, the level of " + channels + ".");
    }
}
