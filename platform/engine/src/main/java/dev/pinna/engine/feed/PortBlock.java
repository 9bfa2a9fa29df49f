package dev.pinna.engine.feed;

import dev.pinna.api.InputPort;
import java.util.Arrays;
import java.util.List;

/** Room for some frames on every one of the input's ports. */
public final class PortBlock {
    /** The port of each pair of {@link #channels()}. */
    public static final List<InputPort> PORTS = List.of(InputPort.values());

    private final float[][] channels;
    private final float[][][] pairs = new float[PORTS.size()][][];

    public PortBlock(int frames) {
        channels = new float[2 * PORTS.size()][frames];
        Arrays.setAll(pairs, port -> new float[][] {channels[2 * port], channels[2 * port + 1]});
    }

    /** Left and right of each port in turn. */
    public float[][] channels() {
        return channels;
    }

    public float[][] stereo(InputPort port) {
        return pairs[port.ordinal()];
    }
}
