package dev.pinna.ui.graph;

import dev.pinna.api.InputPort;
import dev.pinna.api.Port;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.host.Catalog;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ports of a node. Those of a missing block are the ones that the chain's wires name. */
record NodePorts(String id, List<Port> ports) {
    /** @param ports the front is among them */
    static NodePorts ofInput(Set<InputPort> ports) {
        return new NodePorts(
                Source.INPUT.node(),
                ports.stream()
                        .sorted()
                        .map(port -> port == InputPort.FRONT
                                ? Port.whole(port.id(), "The chain's input: stereo, or the front pair of surround.")
                                : Port.part(port.id(), "Silent unless the input has it."))
                        .toList());
    }

    static NodePorts of(Chain chain, Node node, Catalog catalog) {
        return new NodePorts(
                node.id(),
                catalog.find(node.type()).map(block -> block.spec().ports()).orElseGet(() -> used(chain, node)));
    }

    /** The shortest way to name a port. */
    Source source(int index) {
        return Source.of(
                index == 0 && ports.get(0).whole()
                        ? id
                        : id + "." + ports.get(index).id());
    }

    /** Every way to name a port, the shortest first. */
    List<Source> spellings(int index) {
        return Stream.of(source(index), Source.of(id + "." + ports.get(index).id()))
                .distinct()
                .toList();
    }

    List<Source> sources() {
        return IntStream.range(0, ports.size()).mapToObj(this::source).toList();
    }

    /** The port that a wire from this node means; the first if it names none that exists. */
    int indexOf(Source source) {
        return Math.max(
                0, ports.stream().map(Port::id).toList().indexOf(source.port().orElse("")));
    }

    private static List<Port> used(Chain chain, Node node) {
        List<Optional<String>> names = Stream.concat(
                        chain.nodes().stream().flatMap(other -> other.from().stream()), chain.output().stream())
                .filter(source -> source.node().equals(node.id()))
                .map(Source::port)
                .distinct()
                .toList();
        Stream<Port> whole =
                names.isEmpty() || names.contains(Optional.empty()) ? Stream.of(Port.whole("out", "")) : Stream.empty();
        return Stream.concat(whole, names.stream().flatMap(Optional::stream).map(name -> Port.part(name, "")))
                .toList();
    }
}
