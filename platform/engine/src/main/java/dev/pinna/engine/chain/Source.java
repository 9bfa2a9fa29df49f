package dev.pinna.engine.chain;

import dev.pinna.api.InputPort;
import dev.pinna.api.Range;
import java.util.Arrays;
import java.util.Optional;

/**
 * Where a stereo wire comes from, and its gain.
 *
 * @param node a node's id, or "input"
 * @param port empty for the node's first port
 */
public record Source(String node, Optional<String> port, double gainDb) {
    public static final Source INPUT = of("input");
    public static final Range GAIN = Range.linear(-200, 60, "dB");

    /** From "input", "id" or "id.port". */
    public static Source of(String address) {
        int dot = address.indexOf('.');
        return dot < 0
                ? new Source(address, Optional.empty(), 0)
                : new Source(address.substring(0, dot), Optional.of(address.substring(dot + 1)), 0);
    }

    public static Source of(InputPort port) {
        return port == InputPort.FRONT ? INPUT : of(INPUT.node + "." + port.id());
    }

    public String address() {
        return port.map(name -> node + "." + name).orElse(node);
    }

    /** Whether it is any of the input's ports. */
    public boolean isInput() {
        return node.equals(INPUT.node);
    }

    /** The input's port that it names, if it names one. */
    public Optional<InputPort> inputPort() {
        return Arrays.stream(InputPort.values())
                .filter(candidate -> of(candidate).address().equals(address()))
                .findFirst();
    }

    public Source withNode(String id) {
        return new Source(id, port, gainDb);
    }

    public Source withGainDb(double newGainDb) {
        return new Source(node, port, newGainDb);
    }
}
