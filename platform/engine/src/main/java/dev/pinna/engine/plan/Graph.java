package dev.pinna.engine.plan;

import dev.pinna.api.BadInputException;
import dev.pinna.api.FileNames;
import dev.pinna.api.InputPort;
import dev.pinna.api.Port;
import dev.pinna.dsp.Db;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Control;
import dev.pinna.engine.chain.Controls;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.engine.json.JsonFields;
import dev.pinna.engine.json.JsonWriter;
import dev.pinna.engine.json.Suggestions;
import dev.pinna.engine.library.FileFinder;
import dev.pinna.host.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A valid chain with its controls applied: every wire joined to a port that exists, and no cycle. */
final class Graph {
    /** A node's port, by index. */
    record Outlet(String nodeId, int port) {
        static Outlet of(InputPort port) {
            return new Outlet(Source.INPUT.node(), port.ordinal());
        }

        Optional<InputPort> inputPort() {
            return nodeId.equals(Source.INPUT.node()) ? Optional.of(InputPort.values()[port]) : Optional.empty();
        }
    }

    /** A wire from an outlet, with its linear gain. */
    record Edge(Outlet from, double gain) {}

    private final Map<String, BoundNode> nodes = new LinkedHashMap<>();
    private final Map<String, List<Edge>> inputs = new LinkedHashMap<>();
    private final List<Edge> output;
    private final List<BoundNode> heard;
    private final List<String> notices;

    Graph(Chain chain, Catalog catalog, FileFinder finder) {
        validateControls(chain, catalog, finder);
        notices = Controls.notices(chain);
        for (Node node : Controls.applied(chain).nodes()) {
            if (nodes.put(node.id(), BoundNode.of(chain, node, catalog, finder)) != null) {
                throw node(node.id()).fault("duplicate id: give each node its own");
            }
        }
        for (BoundNode node : nodes.values()) {
            try {
                inputs.put(node.id(), edges(node.node().from()));
            } catch (BadInputException e) {
                throw node.fault("from: " + e.getMessage());
            }
        }
        try {
            output = edges(chain.output());
        } catch (BadInputException e) {
            throw e.at("output").at(chain.label());
        }
        Set<String> sorted = new LinkedHashSet<>();
        output.forEach(edge -> sort(edge.from.nodeId, new ArrayList<>(), sorted));
        heard = sorted.stream().map(this::node).toList();
        // A cycle is a fault even where it does not reach the output.
        nodes.keySet().forEach(id -> sort(id, new ArrayList<>(), sorted));
    }

    /** All nodes, in the chain's order. */
    Collection<BoundNode> nodes() {
        return nodes.values();
    }

    /** The nodes that reach the output, each after all that feed it. */
    List<BoundNode> heard() {
        return heard;
    }

    List<Edge> inputOf(String nodeId) {
        return Objects.requireNonNull(inputs.get(nodeId));
    }

    List<Edge> output() {
        return output;
    }

    /** The input's ports that are wired to something that is heard. */
    Set<InputPort> wiredPorts() {
        return Stream.concat(heard.stream().flatMap(node -> inputOf(node.id()).stream()), output.stream())
                .flatMap(edge -> edge.from.inputPort().stream())
                .collect(Collectors.toSet());
    }

    /** What is valid, but may not be meant. */
    List<String> notices() {
        return notices;
    }

    private static void validateControls(Chain chain, Catalog catalog, FileFinder finder) {
        // A missing block is the node's fault, even if a control's target is the first to need it.
        chain.nodes().forEach(node -> BoundNode.blockOf(chain, node, catalog));
        Controls.validate(chain, catalog);
        for (Control control : chain.controls()) {
            if (Controls.describe(chain, control, catalog).defaultValue() instanceof FileNames names) {
                JsonFields.at(chain.label() + ": " + Control.place(control.id()), () -> finder.require(chain, names));
            }
        }
    }

    private BoundNode node(String id) {
        return Objects.requireNonNull(nodes.get(id));
    }

    private List<Edge> edges(List<Source> sources) {
        return sources.stream()
                .map(source -> new Edge(outlet(source), Db.toGain(source.gainDb())))
                .toList();
    }

    private Outlet outlet(Source source) {
        if (source.isInput()) {
            List<String> ports = Arrays.stream(InputPort.values())
                    .map(port -> Source.of(port).address())
                    .toList();
            return Outlet.of(source.inputPort()
                    .orElseThrow(() -> new BadInputException(Suggestions.unknown("port", source.address(), ports))));
        }
        BoundNode node = nodes.get(source.node());
        if (node == null) {
            List<String> known = new ArrayList<>(nodes.keySet());
            known.add(0, Source.INPUT.node());
            throw new BadInputException(Suggestions.unknown("source", source.node(), known));
        }
        return new Outlet(node.id(), portIndex(node, source));
    }

    private static int portIndex(BoundNode node, Source source) {
        List<Port> ports = node.spec().ports();
        List<String> addresses =
                ports.stream().map(port -> node.id() + "." + port.id()).toList();
        if (source.port().isEmpty()) {
            if (!ports.get(0).whole()) {
                throw new BadInputException(JsonWriter.quoted(node.id()) + " has no port that stands for the whole;"
                        + " name one or more of " + String.join(", ", addresses));
            }
            return 0;
        }
        if (!addresses.contains(source.address())) {
            throw new BadInputException(Suggestions.unknown("port", source.address(), addresses));
        }
        return addresses.indexOf(source.address());
    }

    /** Depth first from a node toward the input; {@code downstream} is the way that led here, nearest first. */
    private void sort(String id, List<String> downstream, Set<String> sorted) {
        if (!nodes.containsKey(id) || sorted.contains(id)) {
            return;
        }
        if (downstream.contains(id)) {
            String loop = String.join(" -> ", downstream.subList(0, downstream.indexOf(id) + 1));
            throw node(id).fault("it is part of a cycle, " + id + " -> " + loop + "; remove one of these wires");
        }
        downstream.add(0, id);
        for (Edge edge : inputOf(id)) {
            sort(edge.from.nodeId, downstream, sorted);
        }
        downstream.remove(0);
        sorted.add(id);
    }
}
