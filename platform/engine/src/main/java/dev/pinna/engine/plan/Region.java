package dev.pinna.engine.plan;

import dev.pinna.api.Kernel;
import dev.pinna.engine.plan.Graph.Edge;
import dev.pinna.engine.plan.Graph.Outlet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The linear nodes before a sum, with all that their {@link Mix} depends on. Equal regions fold alike.
 *
 * @param wires the signals that exist while the plan runs, by the outlet that gives each
 * @param nodes in the order of the signal
 * @param sum the edges that are added up
 */
record Region(int rateHz, Map<Outlet, Wire> wires, List<LinearNode> nodes, List<Edge> sum) {
    /**
     * One of a plan's wires, and how far it lags the input.
     *
     * @param mono whether its two channels are always the same, so that only the left need be filtered
     */
    record Wire(int index, int latencyFrames, boolean mono) {}

    /** A node with its kernel for each port. */
    record LinearNode(String id, List<Kernel> kernels, List<Edge> input) {
        LinearNode map(UnaryOperator<Kernel> change) {
            return new LinearNode(id, kernels.stream().map(change).toList(), input);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof LinearNode that
                    && id.equals(that.id)
                    && input.equals(that.input)
                    && kernels.equals(that.kernels);
        }

        /** Leaves out the kernels, since hashing their taps takes longer than folding them. */
        @Override
        public int hashCode() {
            return Objects.hash(id, input);
        }
    }

    Region {
        wires = Map.copyOf(wires);
        nodes = List.copyOf(nodes);
    }
}
