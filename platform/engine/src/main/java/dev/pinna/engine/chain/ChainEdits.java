package dev.pinna.engine.chain;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.pinna.api.BlockSpec;
import dev.pinna.api.InputPort;
import dev.pinna.api.Surround;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Changes to a chain's wiring, as an editor makes them. They work on invalid chains too, and keep the order of the nodes. A
 * <em>target</em> is where wires end: a node's id, or {@link #OUTPUT}.
 */
public final class ChainEdits {
    /** The chain's output as a target. No node can have this id. */
    public static final String OUTPUT = ".output";

    private ChainEdits() {}

    /** The wires that end at a target. */
    public static List<Source> sources(Chain chain, String target) {
        return target.equals(OUTPUT)
                ? chain.output()
                : chain.node(target).map(Node::from).orElse(List.of());
    }

    public static Chain withSources(Chain chain, String target, UnaryOperator<List<Source>> change) {
        List<Source> changed = change.apply(new ArrayList<>(sources(chain, target)));
        return target.equals(OUTPUT)
                ? chain.withOutput(changed)
                : chain.withNode(target, node -> node.withFrom(changed));
    }

    public static Chain connect(Chain chain, Source source, String target) {
        return withSources(
                chain,
                target,
                sources -> Stream.concat(sources.stream(), Stream.of(source)).toList());
    }

    /** Replaces the wire at an index among its target's by any number of others. */
    public static Chain replaceWire(Chain chain, String target, int index, List<Source> others) {
        return withSources(chain, target, sources -> {
            sources.remove(index);
            sources.addAll(index, others);
            return sources;
        });
    }

    /** The node itself, and all nodes that its signal reaches. A wire from one of these to it would close a cycle. */
    public static Set<String> downstream(Chain chain, String id) {
        Set<String> reached = new HashSet<>(Set.of(id));
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Node node : chain.nodes()) {
                grew |= node.from().stream().anyMatch(source -> reached.contains(source.node()))
                        && reached.add(node.id());
            }
        }
        return reached;
    }

    /** The output, and all that reaches it through wires that are not silent. */
    public static Set<String> heard(Chain chain) {
        Set<String> heard = new HashSet<>(Set.of(OUTPUT));
        Deque<String> open = new ArrayDeque<>(heard);
        while (!open.isEmpty()) {
            for (Source source : sources(chain, open.pop())) {
                if (source.gainDb() > Source.GAIN.min() && heard.add(source.node())) {
                    open.push(source.node());
                }
            }
        }
        return heard;
    }

    /** Silences every way to the output that does not pass through the node. The wires stay, and so does the latency. */
    public static Chain solo(Chain chain, String id) {
        Set<String> lane = downstream(chain, id);
        UnaryOperator<List<Source>> silenceOthers = sources -> sources.stream()
                .map(source -> lane.contains(source.node()) ? source : source.withGainDb(Source.GAIN.min()))
                .toList();
        Chain soloed = chain.withNodes(chain.nodes().stream()
                        .map(node -> lane.contains(node.id()) && !node.id().equals(id)
                                ? node.withFrom(silenceOthers.apply(node.from()))
                                : node)
                        .toList())
                .withOutput(silenceOthers.apply(chain.output()));
        boolean surroundJoinsLater = chain.nodes().stream()
                .filter(node -> lane.contains(node.id()) && !node.id().equals(id) && !node.bypass())
                .anyMatch(node -> BooleanNode.TRUE.equals(node.params().get(Surround.ON.id())));
        return surroundJoinsLater ? withSparePortsSilenced(soloed) : soloed;
    }

    /** A port that any wire takes no longer goes to the nodes that play surround. */
    private static Chain withSparePortsSilenced(Chain chain) {
        Stream<Source> silent = Stream.of(InputPort.values())
                .filter(port -> port != InputPort.FRONT)
                .map(port -> Source.of(port).withGainDb(Source.GAIN.min()));
        return chain.withOutput(Stream.concat(chain.output().stream(), silent).toList());
    }

    /** Adds a node that takes all that ended at the target, and feeds it instead. */
    public static Chain insertBefore(Chain chain, String target, String id, BlockSpec block) {
        Node node = Node.of(id, block.type()).withFrom(sources(chain, target));
        return placed(withSources(chain, target, sources -> whole(id, block, 0)), node);
    }

    /** Adds a node in the middle of one wire. The wire's gain comes after it. */
    public static Chain insertInto(Chain chain, String target, int index, String id, BlockSpec block) {
        Source wire = sources(chain, target).get(index);
        Node node = Node.of(id, block.type()).withFrom(List.of(wire.withGainDb(0)));
        return placed(replaceWire(chain, target, index, whole(id, block, wire.gainDb())), node);
    }

    /** Adds a node that takes {@code outlets}, which all mean one port, and feeds all that they fed. */
    public static Chain insertAfter(Chain chain, List<Source> outlets, String id, BlockSpec block) {
        Chain rewired = chain.rewired(sources -> sources.stream()
                .flatMap(source -> outlets.contains(source.withGainDb(0))
                        ? whole(id, block, source.gainDb()).stream()
                        : Stream.of(source))
                .toList());
        return placed(rewired, Node.of(id, block.type()).withFrom(List.of(outlets.get(0))));
    }

    /**
     * Takes a node out and closes the gap: wires from the addresses in {@code through} now come from what fed the node, and
     * its other wires are removed. So is a control that set nothing but its parameters.
     */
    public static Chain remove(Chain chain, String id, Set<String> through) {
        List<Source> feeds = sources(chain, id).stream()
                .filter(feed -> !feed.node().equals(id))
                .toList();
        Chain released = ControlEdits.detach(chain, target -> target.nodeId().equals(id));
        return released.withNodes(released.nodes().stream()
                        .filter(node -> !node.id().equals(id))
                        .toList())
                .rewired(sources -> bridged(sources, id, through, feeds));
    }

    public static Chain rename(Chain chain, String id, String newId) {
        return ControlEdits.retargeted(
                        chain,
                        target -> target.nodeId().equals(id)
                                ? new ControlTarget(newId, target.paramId(), target.values())
                                : target)
                .withNode(id, node -> node.withId(newId))
                .rewired(sources -> sources.stream()
                        .map(source -> source.node().equals(id) ? source.withNode(newId) : source)
                        .toList());
    }

    private static List<Source> bridged(List<Source> sources, String id, Set<String> through, List<Source> feeds) {
        List<Source> bridged = new ArrayList<>();
        for (Source source : sources) {
            if (!source.node().equals(id)) {
                bridged.add(source);
            } else if (through.contains(source.address())) {
                feeds.forEach(feed -> bridged.add(feed.withGainDb(Source.GAIN.clamp(feed.gainDb() + source.gainDb()))));
            }
        }
        return bridged;
    }

    /** All that a block gives: its first port, or the sum of its parts. */
    private static List<Source> whole(String id, BlockSpec block, double gainDb) {
        Stream<String> addresses = block.ports().get(0).whole()
                ? Stream.of(id)
                : block.ports().stream().map(port -> id + "." + port.id());
        return addresses.map(address -> Source.of(address).withGainDb(gainDb)).toList();
    }

    /** Adds a node as it is, right after the last that feeds it, so that the file reads in the order of the signal. */
    public static Chain placed(Chain chain, Node added) {
        List<Node> nodes = new ArrayList<>(chain.nodes());
        int position = nodes.size();
        while (position > 0 && !feeds(nodes.get(position - 1), added)) {
            position--;
        }
        nodes.add(position, added);
        return chain.withNodes(nodes);
    }

    private static boolean feeds(Node node, Node other) {
        return other.from().stream().anyMatch(source -> source.node().equals(node.id()));
    }
}
