package dev.pinna.engine.plan;

import dev.pinna.api.BadInputException;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.dsp.Kernels;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.plan.Graph.Edge;
import dev.pinna.engine.plan.StampedCache.Entry;
import dev.pinna.engine.turn.Yaw;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A valid chain with every node designed at one rate, for some {@link Conditions}. It folds into what runs, or what is exported. */
public final class DesignedChain {
    private final Chain chain;
    private final int rateHz;
    private final Graph graph;
    private final Designer designer;
    private final Folds folds;
    private final List<InputPort> inputs;
    private final Map<String, Entry<Design>> designs;
    private final Map<String, Entry<Map<InputPort, Kernel>>> surroundDesigns = new HashMap<>();
    private final Routing routing;
    private final boolean headTurns;
    private final Map<String, Turn> turns = new HashMap<>();

    DesignedChain(
            Chain chain,
            int rateHz,
            Conditions conditions,
            Graph graph,
            Designer designer,
            TurnDesigner turner,
            Folds folds) {
        this.folds = folds;
        this.chain = chain;
        this.rateHz = rateHz;
        this.graph = graph;
        this.designer = designer;
        inputs = List.copyOf(EnumSet.of(InputPort.FRONT, conditions.ports().toArray(InputPort[]::new)));
        Set<InputPort> spare = Collections.unmodifiableSet(Routing.spare(graph, inputs));
        Map<String, Supplier<Entry<Map<InputPort, Kernel>>>> started = graph.heard().stream()
                .filter(node -> node.playsSurround() && !spare.isEmpty())
                .collect(Collectors.toMap(BoundNode::id, node -> designer.startSurround(node, rateHz, spare)));
        designs = designer.designAll(graph.nodes(), rateHz);
        started.forEach((nodeId, result) -> surroundDesigns.put(nodeId, result.get()));
        Map<String, Map<InputPort, Kernel>> surround = new HashMap<>();
        surroundDesigns.forEach((nodeId, entry) -> surround.put(nodeId, entry.value()));
        routing = new Routing(graph, inputs, surround);
        headTurns = !conditions.yaw().equals(Yaw.FRONT);
        for (BoundNode node : graph.heard()) {
            if (headTurns && !node.node().bypass() && !streams(node) && !routing.isSilent(node.id())) {
                List<InputPort> inlets = List.copyOf(
                        EnumSet.of(InputPort.FRONT, surroundPortsOf(node.id()).toArray(InputPort[]::new)));
                turner.design(node, rateHz, entry(node.id()).stamps(), inlets, conditions.yaw())
                        .ifPresent(turn -> turns.put(node.id(), turn));
            }
        }
    }

    /** The chain as it is heard. */
    public Plan plan() {
        return fold(true, UnaryOperator.identity());
    }

    /** The chain as it is exported: linear, with a stand-in for each of {@link #streamingNodes()}, and no head that moves. */
    public Plan linearPlan() {
        return fold(false, UnaryOperator.identity());
    }

    /** The latency of {@link #plan()}, at none of its cost: silent kernels fold to the same latency. */
    public int latencyFrames() {
        return fold(true, kernel -> Kernel.SILENCE.withLatency(kernel.latencyFrames()))
                .latencyFrames();
    }

    /** The ids of the nodes that depend on the signal and are heard. */
    public List<String> streamingNodes() {
        return graph.heard().stream().filter(this::streams).map(BoundNode::id).toList();
    }

    /** Whether the head is turned or moves, and something that is heard follows it. */
    public boolean followsHead() {
        return !turns.isEmpty();
    }

    /** What the block of one node designed, a kernel for each port, whether or not the node is bypassed. */
    public List<Kernel> kernelsOf(String nodeId) {
        return entry(nodeId).value().kernels();
    }

    /** What the block of one node had to say. */
    public List<String> noticesOf(String nodeId) {
        return Stream.of(
                        entry(nodeId).notices(),
                        surroundOf(nodeId).map(Entry::notices).orElse(List.of()),
                        Optional.ofNullable(turns.get(nodeId))
                                .map(Turn::notices)
                                .orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The input's ports that one node plays as surround. */
    public Set<InputPort> surroundPortsOf(String nodeId) {
        return surroundOf(nodeId)
                .map(entry -> Set.copyOf(entry.value().keySet()))
                .orElse(Set.of());
    }

    /** The input's ports that neither a wire nor a node takes. */
    public Set<InputPort> mixedDownPorts() {
        return routing.mixedDown();
    }

    private Plan fold(boolean streaming, UnaryOperator<Kernel> change) {
        PlanBuilder plan = new PlanBuilder(rateHz, inputs, folds, change, notices());
        try {
            graph.heard().forEach(node -> add(node, plan, streaming));
            return plan.build(routing.routed(graph.output(), turns.keySet()), files());
        } catch (BadInputException e) {
            throw e.at(chain.label());
        }
    }

    private void add(BoundNode node, PlanBuilder plan, boolean streaming) {
        List<Edge> input = routing.routed(graph.inputOf(node.id()), turns.keySet());
        if (streaming && streams(node)) {
            plan.add(node.id(), stage(node, plan.mix(input), plan.nextWire()));
        } else if (!routing.isSilent(node.id())) {
            plan.add(new Region.LinearNode(node.id(), passed(node), input));
        }
        routing.surroundNodes(node).forEach(plan::add);
        if (!surroundPortsOf(node.id()).isEmpty() && !plan.mix(input).leavesTheFrontAlone()) {
            plan.notice(ChainException.place(node.id()) + ": what comes before it changes only the front pair, since it"
                    + " takes the other channels straight from the input. To change them all, put that after it.");
        }
        Turn turn = turns.get(node.id());
        if (turn != null) {
            List<List<Edge>> inlets = turn.table().parts().inlets().stream()
                    .map(port -> port == InputPort.FRONT ? input : Routing.surroundInput(node, port))
                    .toList();
            turn.addTo(plan, inlets, streaming);
        }
    }

    private Stage stage(BoundNode node, Mix input, int firstWire) {
        Entry<Design> entry = entry(node.id());
        int portCount = node.spec().ports().size();
        int latencyFrames = entry.value().streamingLatencyFrames().orElseThrow();
        // Locals, so that the stage does not keep this whole object and every node's kernels alive.
        Designer preparer = designer;
        int stageRateHz = rateHz;
        return new Stage(
                node.id(),
                List.of(Designer.key(node, rateHz), entry.stamps()),
                input,
                1,
                firstWire,
                portCount,
                latencyFrames,
                entry.value().streamingTailFrames(),
                () -> preparer.prepare(node, stageRateHz),
                node::failure,
                node::blockFault);
    }

    private List<Kernel> passed(BoundNode node) {
        return node.node().bypass() ? bypassed(node) : kernelsOf(node.id());
    }

    /** A bypassed node keeps its latency, so that switching it does not move the sound in time. */
    private List<Kernel> bypassed(BoundNode node) {
        Design design = entry(node.id()).value();
        return IntStream.range(0, design.kernels().size())
                .mapToObj(port -> Kernels.alignedTo(
                        node.spec().ports().get(port).carriesBypass() ? Kernel.WIRE : Kernel.SILENCE,
                        design.streamingLatencyFrames()
                                .orElse(design.kernels().get(port).latencyFrames())))
                .toList();
    }

    private boolean streams(BoundNode node) {
        return !node.node().bypass()
                && !routing.isSilent(node.id())
                && entry(node.id()).value().streamingLatencyFrames().isPresent();
    }

    private Set<String> notices() {
        Set<String> heard = graph.heard().stream().map(BoundNode::id).collect(Collectors.toSet());
        Set<String> notices = new LinkedHashSet<>(graph.notices());
        for (BoundNode node : graph.nodes()) {
            String place = ChainException.place(node.id()) + ": ";
            if (!heard.contains(node.id())) {
                notices.add(place + "it does not reach the output");
            } else if (!node.node().bypass()) {
                noticesOf(node.id()).forEach(notice -> notices.add(place + notice));
            }
        }
        notices.addAll(routing.notices());
        if (headTurns && turns.isEmpty()) {
            notices.add(
                    "nothing in this chain turns with the head, so the yaw has no effect. The chain \"studio\" turns,"
                            + " and so do the blocks listening-room and speakers.");
        }
        return notices;
    }

    private Set<Path> files() {
        return Stream.concat(designs.values().stream(), surroundDesigns.values().stream())
                .flatMap(entry -> entry.stamps().stream())
                .map(FileStamp::file)
                .collect(Collectors.toSet());
    }

    private Optional<Entry<Map<InputPort, Kernel>>> surroundOf(String nodeId) {
        return Optional.ofNullable(surroundDesigns.get(nodeId));
    }

    private Entry<Design> entry(String nodeId) {
        return Objects.requireNonNull(designs.get(nodeId), nodeId);
    }
}
