package dev.pinna.ui.graph;

import dev.pinna.api.InputPort;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.engine.plan.Downmix;
import dev.pinna.ui.session.OpenDesign;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What becomes of the input's ports that no wire takes.
 *
 * @param ports those that the chain is designed for
 * @param takenBy by the id of each node, those that it plays as surround
 */
record InputRoutes(Set<InputPort> ports, Map<String, Set<InputPort>> takenBy, Set<InputPort> mixedDown) {
    static final InputRoutes STEREO = new InputRoutes(Set.of(InputPort.FRONT), Map.of(), Set.of());

    static InputRoutes of(OpenDesign design) {
        return new InputRoutes(
                Set.copyOf(design.heard().inputs()),
                design.chain().nodes().stream()
                        .collect(Collectors.toMap(
                                Node::id, node -> design.designed().surroundPortsOf(node.id()))),
                design.designed().mixedDownPorts());
    }

    /** The ports that the graph shows: these, and any that the chain wires. */
    Set<InputPort> shownFor(Chain chain) {
        Set<InputPort> shown = EnumSet.copyOf(ports);
        Stream.concat(chain.nodes().stream().flatMap(node -> node.from().stream()), chain.output().stream())
                .forEach(source -> source.inputPort().ifPresent(shown::add));
        return shown;
    }

    /** Whether a wire comes from a port that the input lacks at present. */
    boolean isSilent(Source source) {
        return source.inputPort().filter(port -> !ports.contains(port)).isPresent();
    }

    /** What the graph says beside a port's name, or nothing. */
    String remarkOn(Source source) {
        return source.inputPort()
                .filter(mixedDown::contains)
                .map(port -> Downmix.gain(port) > 0 ? "mixed down" : "left out")
                .orElse("");
    }
}
