package dev.pinna.engine.plan;

import dev.pinna.api.Kernel;
import dev.pinna.dsp.KernelBuffer;
import dev.pinna.dsp.Kernels;
import dev.pinna.engine.plan.Graph.Edge;
import dev.pinna.engine.plan.Graph.Outlet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Folds a {@link Region} into one kernel from each wire that feeds it. It keeps its buffers from one fold to the next,
 * and is for one thread at a time.
 *
 * <p>It works backward, keeping for each outlet the kernel from there to the sum. Forward, every node would carry a
 * kernel for each wire, and a reverb's long tail would go through every filter after it. Adding kernels aligns their
 * latencies, which is all the delay compensation there is.
 */
final class Folding {
    private final Map<Outlet, KernelBuffer> toSum = new HashMap<>();

    /** From the input of the node that is being folded to the sum. */
    private final KernelBuffer throughNode = new KernelBuffer();

    private final Deque<KernelBuffer> spare = new ArrayDeque<>();

    Mix fold(Region region, KernelLimits limits) {
        try {
            throughNode.clear();
            throughNode.add(Kernel.WIRE, 1);
            spreadOver(region.sum());
            for (int i = region.nodes().size() - 1; i >= 0; i--) {
                foldNode(region.nodes().get(i), limits);
            }
            return alignedMix(region.wires(), limits);
        } finally {
            spare.addAll(toSum.values());
            toSum.clear();
        }
    }

    private void foldNode(Region.LinearNode node, KernelLimits limits) {
        throughNode.clear();
        boolean reachesSum = false;
        for (int port = 0; port < node.kernels().size(); port++) {
            KernelBuffer onward = toSum.remove(new Outlet(node.id(), port));
            if (onward != null) {
                throughNode.addSeries(node.kernels().get(port), onward);
                spare.push(onward);
                reachesSum = true;
            }
        }
        if (reachesSum) {
            limits.apply(throughNode);
            spreadOver(node.input());
        }
    }

    private void spreadOver(List<Edge> edges) {
        for (Edge edge : edges) {
            toSum.computeIfAbsent(edge.from(), outlet -> emptyBuffer()).add(throughNode, edge.gain());
        }
    }

    private Mix alignedMix(Map<Outlet, Region.Wire> wires, KernelLimits limits) {
        Map<Region.Wire, KernelBuffer> fed = new TreeMap<>(Comparator.comparingInt(Region.Wire::index));
        toSum.forEach((outlet, kernel) -> fed.put(Objects.requireNonNull(wires.get(outlet)), kernel));
        int latencyFrames = fed.entrySet().stream()
                .mapToInt(
                        feed -> feed.getKey().latencyFrames() + feed.getValue().latencyFrames())
                .reduce(0, Math::max);
        List<Mix.Feed> feeds = new ArrayList<>();
        fed.forEach((wire, kernel) -> {
            kernel.alignTo(latencyFrames - wire.latencyFrames());
            limits.apply(kernel);
            feeds.add(new Mix.Feed(
                    wire.index(), wire.mono() ? Kernels.fromTheLeft(kernel.toKernel()) : kernel.toKernel()));
        });
        return new Mix(feeds, latencyFrames);
    }

    private KernelBuffer emptyBuffer() {
        KernelBuffer buffer = spare.isEmpty() ? new KernelBuffer() : spare.pop();
        buffer.clear();
        return buffer;
    }
}
