package dev.pinna.engine.plan;

import dev.pinna.api.BadInputException;
import dev.pinna.api.InputPort;
import dev.pinna.api.Kernel;
import dev.pinna.api.Turning;
import dev.pinna.engine.turn.EarlyParts;
import dev.pinna.engine.turn.FilterMemory;
import dev.pinna.engine.turn.TableFiller;
import dev.pinna.engine.turn.TurnTable;
import dev.pinna.engine.turn.Yaw;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Asks blocks how they turn. A table is kept for as long as a plan uses it, and no longer, since it pins its bundle. */
final class TurnDesigner implements AutoCloseable {
    private record Known(WeakReference<TurnTable> table, List<String> notices) {}

    private final Designer designer;
    private final Map<Object, Known> known = new ConcurrentHashMap<>();
    private final FilterMemory memory = new FilterMemory();
    private final TableFiller filler = new TableFiller();

    TurnDesigner(Designer designer) {
        this.designer = designer;
    }

    /**
     * Empty if the node's block does not turn.
     *
     * @param stamps of the files that its design read
     */
    Optional<Turn> design(BoundNode node, int rateHz, List<FileStamp> stamps, List<InputPort> inlets, Yaw yaw) {
        Object key = List.of(Designer.key(node, rateHz), stamps, inlets);
        known.values().removeIf(entry -> entry.table.refersTo(null));
        Known earlier = known.get(key);
        TurnTable kept = earlier == null ? null : earlier.table.get();
        try {
            if (earlier != null && kept != null) {
                return Optional.of(turn(node, key, kept, yaw, earlier.notices));
            }
            NodeContext context = designer.context(node, rateHz);
            return designer.call(node, () -> node.block().block().turning(context))
                    .map(turning -> {
                        TurnTable table = new TurnTable(
                                new EarlyParts(
                                        inlets,
                                        rateHz,
                                        deg -> early(node, turning, inlets, deg),
                                        designer.call(node, turning::after)),
                                memory);
                        known.put(key, new Known(new WeakReference<>(table), context.notices()));
                        return turn(node, key, table, yaw, context.notices());
                    });
        } catch (BadInputException e) {
            throw node.failure(e);
        }
    }

    @Override
    public void close() {
        filler.close();
    }

    private Turn turn(BoundNode node, Object key, TurnTable table, Yaw yaw, List<String> notices) {
        List<Kernel> changes = yaw instanceof Yaw.Still still ? table.parts().changesAt(still.deg()) : List.of();
        return new Turn(node, key, table, yaw, changes, notices, filler);
    }

    private List<Kernel> early(BoundNode node, Turning turning, List<InputPort> inlets, int yawDeg) {
        List<Kernel> kernels = designer.call(
                node,
                () -> inlets.stream().map(port -> turning.early(port, yawDeg)).toList());
        Designer.requireSane(node, kernels);
        return kernels;
    }
}
