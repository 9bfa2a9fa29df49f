package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Db;
import dev.pinna.engine.plan.Graph.Edge;
import dev.pinna.engine.plan.Graph.Outlet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A graph's wires for one kind of input. A port that the input lacks is silent, and so is all that only it feeds. A port
 * that no wire takes goes to the nodes that play surround, and failing those it is mixed into the front.
 */
final class Routing {
    private final Graph graph;
    private final List<InputPort> inputs;
    private final Map<String, Map<InputPort, Kernel>> surround;
    private final Set<InputPort> mixedDown;
    private final Set<String> silentNodes = new HashSet<>();

    /** @param surround by node, the kernels that its block gave for the {@link #spare} ports */
    Routing(Graph graph, List<InputPort> inputs, Map<String, Map<InputPort, Kernel>> surround) {
        this.graph = graph;
        this.inputs = inputs;
        this.surround = surround;
        mixedDown = spare(graph, inputs);
        surround.values().forEach(kernels -> mixedDown.removeAll(kernels.keySet()));
        for (BoundNode node : graph.heard()) {
            List<Edge> input = graph.inputOf(node.id());
            if (!input.isEmpty() && routed(input, Set.of()).isEmpty()) {
                silentNodes.add(node.id());
            }
        }
    }

    /** The ports beyond the front that the input has and no wire takes. */
    static Set<InputPort> spare(Graph graph, List<InputPort> inputs) {
        Set<InputPort> spare = EnumSet.copyOf(inputs);
        spare.remove(InputPort.FRONT);
        spare.removeAll(graph.wiredPorts());
        return spare;
    }

    Set<InputPort> mixedDown() {
        return Set.copyOf(mixedDown);
    }

    /** Whether a node is fed only by ports that the input lacks. */
    boolean isSilent(String nodeId) {
        return silentNodes.contains(nodeId);
    }

    /**
     * What a list of the graph's edges really sums.
     *
     * @param turning the ids of the nodes that have a {@link Turn}
     */
    List<Edge> routed(List<Edge> edges, Set<String> turning) {
        List<Edge> routed = new ArrayList<>();
        for (Edge edge : edges) {
            Outlet from = edge.from();
            if (from.inputPort().map(inputs::contains).orElse(!isSilent(from.nodeId()))) {
                routed.add(edge);
            }
            if (from.equals(Outlet.of(InputPort.FRONT))) {
                mixedDown.stream()
                        .filter(port -> Downmix.gain(port) > 0)
                        .forEach(port -> routed.add(new Edge(Outlet.of(port), edge.gain() * Downmix.gain(port))));
            } else if (from.port() == 0) {
                surroundOf(from.nodeId())
                        .keySet()
                        .forEach(port -> routed.add(new Edge(new Outlet(id(from.nodeId(), port), 0), edge.gain())));
                if (turning.contains(from.nodeId())) {
                    routed.add(new Edge(new Outlet(Turn.besideId(from.nodeId()), 0), edge.gain()));
                }
            }
        }
        return routed;
    }

    /** A node's other loudspeakers, each pair as a node beside it. */
    List<Region.LinearNode> surroundNodes(BoundNode node) {
        return surroundOf(node.id()).entrySet().stream()
                .map(pair -> new Region.LinearNode(
                        id(node.id(), pair.getKey()), List.of(pair.getValue()), surroundInput(node, pair.getKey())))
                .toList();
    }

    static List<Edge> surroundInput(BoundNode node, InputPort port) {
        return List.of(new Edge(Outlet.of(port), Db.toGain(node.levelDb(port))));
    }

    /** Says what is mixed down, and whatever is not heard. */
    List<String> notices() {
        Set<InputPort> wired = graph.wiredPorts();
        if (!wired.contains(InputPort.FRONT)) {
            Set<InputPort> lost = EnumSet.of(InputPort.FRONT, mixedDown.toArray(InputPort[]::new));
            return wired.isEmpty() && inputs.size() == 1
                    ? List.of()
                    : List.of("no wire takes \"input\", so these channels are not heard: " + names(lost));
        }
        if (mixedDown.isEmpty()) {
            return List.of();
        }
        Set<InputPort> mixed = EnumSet.copyOf(mixedDown);
        boolean losesLfe = mixed.remove(InputPort.LFE);
        return List.of("the chain has no place for some channels, so they get the stereo downmix of " + Downmix.STANDARD
                + (mixed.isEmpty() ? "" : ": " + names(mixed))
                + (losesLfe ? ". That leaves the LFE out" : "")
                + ". A block with \"surround\" on, as in the chain \"studio\", plays them all.");
    }

    private Map<InputPort, Kernel> surroundOf(String nodeId) {
        return surround.getOrDefault(nodeId, Map.of());
    }

    /** No node of the chain's has a dot in its id. */
    private static String id(String nodeId, InputPort port) {
        return nodeId + "." + port.id();
    }

    private static String names(Set<InputPort> ports) {
        return ports.stream().map(InputPort::id).collect(Collectors.joining(", "));
    }
}
