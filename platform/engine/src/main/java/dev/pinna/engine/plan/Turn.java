package dev.pinna.engine.plan;

import dev.pinna.api.Kernel;
import dev.pinna.engine.plan.Graph.Edge;
import dev.pinna.engine.plan.Graph.Outlet;
import dev.pinna.engine.turn.EarlyParts;
import dev.pinna.engine.turn.TableFiller;
import dev.pinna.engine.turn.TurnTable;
import dev.pinna.engine.turn.TurningConvolver;
import dev.pinna.engine.turn.Yaw;
import java.util.ArrayList;
import java.util.List;

/**
 * A node that follows the head. The node itself is folded as ever, and beside it goes what turning changes: kernels for a
 * head that is still, or a stage for one that moves.
 *
 * @param key equal for two turns whose tables would be alike
 * @param stillChanges for each inlet; empty if the head moves
 */
record Turn(
        BoundNode node,
        Object key,
        TurnTable table,
        Yaw yaw,
        List<Kernel> stillChanges,
        List<String> notices,
        TableFiller filler) {
    /** The id of the node beside it. No node of the chain's has a dot in its id. */
    static String besideId(String nodeId) {
        return nodeId + ".turned";
    }

    /**
     * @param inlets what feeds each of the table's inlets
     * @param streaming false leaves a moving head facing the front
     */
    void addTo(PlanBuilder plan, List<List<Edge>> inlets, boolean streaming) {
        List<Edge> changes = new ArrayList<>();
        for (int inlet = 0; inlet < stillChanges.size(); inlet++) {
            String id = besideId(node.id()) + "." + inlet;
            plan.add(new Region.LinearNode(id, List.of(stillChanges.get(inlet)), inlets.get(inlet)));
            changes.add(new Edge(new Outlet(id, 0), 1));
        }
        if (streaming && stillChanges.isEmpty()) {
            String id = besideId(node.id()) + ".moving";
            plan.add(id, stage(Mix.ofInlets(inlets.stream().map(plan::mix).toList()), plan.nextWire()));
            changes.add(new Edge(new Outlet(id, 0), 1));
        }
        plan.add(
                new Region.LinearNode(besideId(node.id()), List.of(table.parts().after()), changes));
    }

    private Stage stage(Mix input, int firstWire) {
        EarlyParts parts = table.parts();
        return new Stage(
                node.id(),
                List.of(key, yaw),
                input,
                parts.inlets().size(),
                firstWire,
                1,
                parts.latencyFrames(),
                parts.frames() - parts.latencyFrames(),
                () -> new TurningConvolver(table, yaw, input.latencyFrames(), filler),
                node::failure,
                node::blockFault);
    }
}
