package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.Arrays;
import java.util.List;

/** Puts the channels of a layout on the wires of its ports. It allocates nothing once made. */
public final class PortRouter {
    private record Share(int from, int to, float gain) {}

    private final int[] filledChannels;
    private final Share[] shares;

    /** @param wires the port of each wire; wire w is the channels 2w and 2w + 1 */
    public PortRouter(ChannelLayout layout, List<InputPort> wires) {
        filledChannels = layout.ports().stream()
                .mapToInt(wires::indexOf)
                .flatMap(wire -> Arrays.stream(new int[] {2 * wire, 2 * wire + 1}))
                .toArray();
        shares = layout.sends().stream()
                .map(send -> new Share(
                        send.channel(),
                        2 * wires.indexOf(send.port()) + send.side().ordinal(),
                        (float) send.gain()))
                .toArray(Share[]::new);
    }

    /** Overwrites the wires of the layout's ports, and leaves the others alone. */
    public void route(float[][] channels, float[][] wires, int frames) {
        for (int channel : filledChannels) {
            Arrays.fill(wires[channel], 0, frames, 0);
        }
        for (Share share : shares) {
            addScaled(channels[share.from], share.gain, wires[share.to], frames);
        }
    }

    private static void addScaled(float[] from, float gain, float[] to, int frames) {
        for (int i = 0; i < frames; i++) {
            to[i] += gain * from[i];
        }
    }
}
