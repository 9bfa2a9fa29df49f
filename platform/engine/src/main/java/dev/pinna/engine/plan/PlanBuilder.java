package dev.pinna.engine.plan;

import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.engine.plan.Graph.Edge;
import dev.pinna.engine.plan.Graph.Outlet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Takes linear nodes and stages in the order of the signal, and folds the first into the mixes around the second. */
final class PlanBuilder {
    private final int rateHz;
    private final List<InputPort> inputs;
    private final Folds folds;
    private final UnaryOperator<Kernel> change;
    private final Set<String> notices;
    private final Map<Outlet, Region.Wire> wires = new HashMap<>();
    private final List<Region.LinearNode> linearNodes = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    /** @param change what is done to every kernel */
    PlanBuilder(int rateHz, List<InputPort> inputs, Folds folds, UnaryOperator<Kernel> change, Set<String> notices) {
        this.rateHz = rateHz;
        this.inputs = inputs;
        this.folds = folds;
        this.change = change;
        this.notices = new LinkedHashSet<>(notices);
        inputs.forEach(port -> wires.put(Outlet.of(port), new Region.Wire(wires.size(), 0, port.isMono())));
    }

    void add(Region.LinearNode node) {
        linearNodes.add(node.map(change));
    }

    /** Its ports become the outlets of {@code id}. */
    void add(String id, Stage stage) {
        int latencyFrames = stage.input().latencyFrames() + stage.latencyFrames();
        new KernelLimits(rateHz, notice -> {}).requireLatency(latencyFrames);
        stages.add(stage);
        for (int port = 0; port < stage.portCount(); port++) {
            wires.put(new Outlet(id, port), new Region.Wire(stage.firstWire() + port, latencyFrames, false));
        }
    }

    void notice(String message) {
        notices.add(message);
    }

    /** The first wire of the next stage. */
    int nextWire() {
        return wires.size();
    }

    Mix mix(List<Edge> sum) {
        return folds.fold(new Region(rateHz, wires, linearNodes, sum), notices::add);
    }

    Plan build(List<Edge> output, Set<Path> files) {
        Mix mix = mix(output);
        return new Plan(rateHz, inputs, stages, mix, List.copyOf(notices), files);
    }
}
