package dev.pinna.engine.plan;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A linear system as a file's channels meet it: the response of each at both ears.
 *
 * @param ears one for each channel, in the layout's order. They may differ in length, and an empty one is silent
 * @param latencyFrames the index of time zero in all of them
 */
public record ChannelResponses(ChannelLayout layout, List<Ears<double[]>> ears, int latencyFrames) {
    public ChannelResponses {
        ears = List.copyOf(ears);
    }

    /** Of a linear plan that was made for the layout's ports. */
    public static ChannelResponses of(Plan linear, ChannelLayout layout) {
        Map<InputPort, Kernel> kernels = linear.kernels();
        List<Ears<double[]>> ears =
                new ArrayList<>(Collections.nCopies(layout.channelCount(), Ears.both(new double[0])));
        for (ChannelLayout.Send send : layout.sends()) {
            Kernel kernel = Objects.requireNonNull(kernels.get(send.port()), send.port()::id);
            Ears<double[]> soFar = ears.get(send.channel());
            ears.set(
                    send.channel(),
                    Ears.of((Ear ear) -> Taps.add(
                            soFar.get(ear), Taps.scale(kernel.taps(Route.of(send.side(), ear)), send.gain()))));
        }
        return new ChannelResponses(layout, ears, linear.latencyFrames());
    }

    /** The length of the longest response. */
    public int frames() {
        return ears.stream()
                .mapToInt(pair -> Math.max(pair.left().length, pair.right().length))
                .reduce(0, Math::max);
    }

    /** The most that a full-scale sine in every channel can reach at either ear. */
    public double peakGainDb() {
        return Kernels.peakGainDb(ears);
    }
}
