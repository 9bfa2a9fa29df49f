package dev.pinna.ui.graph;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainEdits;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.host.Catalog;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Lays a chain out: each node one column behind the last that feeds it, and a track for each wire through the columns that it
 * skips. It takes invalid chains too: a wire that closes a cycle runs backward, and one from nowhere is left out.
 */
final class DiagramLayout {
    private static final double MARGIN = 8;
    private static final double BOX_GAP = 8;
    private static final double TRACK = 8;
    private static final double NARROW_GAP = 20;
    private static final double FAN_GAP = 30;
    private static final double LABELLED_GAP = 50;

    /** The room for all wires from one port in one column. */
    private record Track(String id, int port, int column) {}

    /** In place of a port: the spare ones share a track. */
    private static final int SPARE = -1;

    private final Chain chain;
    private final InputRoutes routes;
    private final Map<String, NodeBox> boxes = new LinkedHashMap<>();
    private final Map<String, Integer> columnOf = new HashMap<>();
    private final Map<String, ColumnStacker.Item> items = new HashMap<>();
    private final Map<Track, ColumnStacker.Item> tracks = new HashMap<>();
    private final ColumnStacker stacker = new ColumnStacker();
    private final double[] widths;
    private final double[] lefts;

    private DiagramLayout(Chain chain, InputRoutes routes, Catalog catalog) {
        this.chain = chain;
        this.routes = routes;
        addEnd(Source.INPUT.node(), "In", NodePorts.ofInput(routes.shownFor(chain)));
        for (Node node : chain.nodes()) {
            boolean missing = catalog.find(node.type()).isEmpty();
            NodePorts outlets = NodePorts.of(chain, node, catalog);
            String detail = missing ? "missing" : node.bypass() ? "bypassed" : summary(node, catalog);
            boxes.putIfAbsent(
                    node.id(),
                    new NodeBox(
                            node.id(),
                            Optional.of(node),
                            node.id(),
                            detail,
                            outlets,
                            missing,
                            new Rectangle2D.Double()));
        }
        columnOf.put(Source.INPUT.node(), 0);
        int last = 1 + boxes.keySet().stream().mapToInt(this::column).max().orElse(0);
        columnOf.put(ChainEdits.OUTPUT, last);
        addEnd(ChainEdits.OUTPUT, "Out", new NodePorts(ChainEdits.OUTPUT, List.of()));
        widths = new double[last + 1];
        lefts = new double[last + 1];
    }

    static Diagram of(Chain chain, InputRoutes routes, Catalog catalog, ToDoubleFunction<NodeBox> widthOf) {
        return new DiagramLayout(chain, routes, catalog).diagram(widthOf);
    }

    /** A wire's way across a gap. */
    static Path2D curve(Point2D from, Point2D to) {
        double reach = Math.max(NARROW_GAP, Math.min(120, Math.abs(to.getX() - from.getX()))) * 0.6;
        Path2D path = new Path2D.Double();
        path.moveTo(from.getX(), from.getY());
        path.curveTo(from.getX() + reach, from.getY(), to.getX() - reach, to.getY(), to.getX(), to.getY());
        return path;
    }

    /** The level of a block that mainly sets a level, and the type of any other. */
    private static String summary(Node node, Catalog catalog) {
        boolean isLevel = catalog.find(node.type())
                .flatMap(block -> block.spec().params().stream().findFirst())
                .filter(first -> first.id().equals("gainDb"))
                .isPresent();
        JsonNode level = node.params().get("gainDb");
        return isLevel && level != null && level.isNumber()
                ? Diagram.decibels(level.asDouble())
                : node.type().equals(node.id()) ? "" : node.type();
    }

    private Diagram diagram(ToDoubleFunction<NodeBox> widthOf) {
        double[] gaps = new double[widths.length];
        for (NodeBox box : boxes.values()) {
            int column = column(box.id());
            items.put(box.id(), stacker.add(column, box.height() + BOX_GAP));
            widths[column] = Math.max(widths[column], Math.ceil(widthOf.applyAsDouble(box)));
            gaps[column] = Math.max(gaps[column], gapBefore(box));
        }
        if (input().listsPorts()) {
            gaps[1] = LABELLED_GAP;
        }
        boxes.values().forEach(this::linkInputs);
        double height = stacker.arrange() + 2 * MARGIN;
        lefts[0] = MARGIN;
        for (int column = 1; column < lefts.length; column++) {
            lefts[column] = lefts[column - 1] + widths[column - 1] + gaps[column];
        }
        boxes.replaceAll((id, box) -> box.at(new Rectangle2D.Double(
                lefts[column(id)], MARGIN + item(id).top + BOX_GAP / 2, widths[column(id)], box.height())));
        List<Diagram.Link> links = new ArrayList<>();
        for (NodeBox box : boxes.values()) {
            List<Source> sources = ChainEdits.sources(chain, box.id());
            for (int index = 0; index < sources.size(); index++) {
                if (boxes.containsKey(sources.get(index).node())) {
                    links.add(link(new Wire(box.id(), index), sources.get(index)));
                }
            }
        }
        List<Diagram.Spare> spares = boxes.values().stream()
                .filter(box -> !sparePorts(box).isEmpty())
                .map(this::spare)
                .toList();
        int last = lefts.length - 1;
        return new Diagram(List.copyOf(boxes.values()), links, spares, lefts[last] + widths[last] + MARGIN, height);
    }

    private double gapBefore(NodeBox box) {
        List<Source> sources = known(box.id());
        return sources.stream().anyMatch(source -> source.gainDb() != 0)
                ? LABELLED_GAP
                : sources.size() > 1
                                || sources.stream()
                                        .anyMatch(source -> source.port().isPresent())
                        ? FAN_GAP
                        : NARROW_GAP;
    }

    private void linkInputs(NodeBox box) {
        for (Source source : known(box.id())) {
            NodeBox from = box(source.node());
            int port = from.outlets().indexOf(source);
            reserve(from, port, from.portDepth(port), box);
        }
        sparePorts(box).stream()
                .mapToDouble(input()::portDepth)
                .average()
                .ifPresent(depth -> reserve(input(), SPARE, depth, box));
    }

    /** Makes room for a wire in the columns that it skips. */
    private void reserve(NodeBox from, int port, double portDepth, NodeBox to) {
        ColumnStacker.Item previous = item(from.id());
        double depth = BOX_GAP / 2 + portDepth;
        for (int column = column(from.id()) + 1; column < column(to.id()); column++) {
            Track track = new Track(from.id(), port, column);
            ColumnStacker.Item room = tracks.get(track);
            if (room == null) {
                room = stacker.add(column, TRACK);
                tracks.put(track, room);
                stacker.link(previous, depth, room, TRACK / 2);
            }
            previous = room;
            depth = TRACK / 2;
        }
        stacker.link(previous, depth, item(to.id()), (BOX_GAP + to.height()) / 2);
    }

    private Diagram.Link link(Wire wire, Source source) {
        NodeBox from = box(source.node());
        int port = from.outlets().indexOf(source);
        List<Path2D> legs = legs(from, port, from.outlet(port), box(wire.target()));
        return new Diagram.Link(wire, source, joined(legs), legs.get(legs.size() - 1));
    }

    /** The ports' ways meet after their first leg, and are drawn once from there. */
    private Diagram.Spare spare(NodeBox to) {
        Path2D path = new Path2D.Double();
        for (int port : sparePorts(to)) {
            List<Path2D> legs = legs(input(), SPARE, input().outlet(port), to);
            path.append(path.getCurrentPoint() == null ? joined(legs) : legs.get(0), false);
        }
        return new Diagram.Spare(to.id(), path);
    }

    /** A wire's way across each gap. */
    private List<Path2D> legs(NodeBox from, int port, Point2D start, NodeBox to) {
        List<Path2D> legs = new ArrayList<>();
        Point2D reached = start;
        for (int column = column(from.id()) + 1; column < column(to.id()); column++) {
            double y = MARGIN + Objects.requireNonNull(tracks.get(new Track(from.id(), port, column))).top + TRACK / 2;
            legs.add(curve(reached, new Point2D.Double(lefts[column], y)));
            reached = new Point2D.Double(lefts[column] + widths[column], y);
        }
        legs.add(curve(reached, to.inlet()));
        return legs;
    }

    private static Path2D joined(List<Path2D> legs) {
        Path2D path = new Path2D.Double();
        legs.forEach(leg -> path.append(leg, true));
        return path;
    }

    /** The indices of the input's ports that a node takes with no wire. */
    private List<Integer> sparePorts(NodeBox box) {
        return routes.takenBy().getOrDefault(box.id(), Set.of()).stream()
                .map(port -> input().outlets().indexOf(Source.of(port)))
                .sorted()
                .toList();
    }

    private NodeBox input() {
        return box(Source.INPUT.node());
    }

    private int column(String id) {
        Integer known = columnOf.get(id);
        if (known != null) {
            return known;
        }
        // A provisional value, which ends the recursion if the chain has a cycle.
        columnOf.put(id, 0);
        int column = 1;
        for (Source source : known(id)) {
            column = Math.max(column, column(source.node()) + 1);
        }
        columnOf.put(id, column);
        return column;
    }

    private List<Source> known(String target) {
        return ChainEdits.sources(chain, target).stream()
                .filter(source -> boxes.containsKey(source.node()))
                .toList();
    }

    private void addEnd(String id, String title, NodePorts outlets) {
        boxes.put(id, new NodeBox(id, Optional.empty(), title, "", outlets, false, new Rectangle2D.Double()));
    }

    private NodeBox box(String id) {
        return Objects.requireNonNull(boxes.get(id));
    }

    private ColumnStacker.Item item(String id) {
        return Objects.requireNonNull(items.get(id));
    }
}
