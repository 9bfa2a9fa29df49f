package dev.pinna.ui.graph;

import dev.pinna.engine.chain.Source;
import dev.pinna.formats.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A chain laid out from left to right, in points. */
record Diagram(List<NodeBox> boxes, List<Link> links, List<Spare> spares, double width, double height) {
    private static final double REACH = 6;
    private static final BasicStroke WIRE_REACH = new BasicStroke(9);

    /**
     * A wire as it is drawn.
     *
     * @param last its way across the last gap, which it shares with no other wire
     */
    record Link(Wire wire, Source source, Shape path, Shape last) {
        Point2D middle() {
            return new Point2D.Double(
                    last.getBounds2D().getCenterX(), last.getBounds2D().getCenterY());
        }
    }

    /** The way by which the ports that no wire takes reach a node that plays surround. */
    record Spare(String nodeId, Shape path) {}

    /** A port of a box. */
    record Outlet(NodeBox box, int port) {
        Source source() {
            return box.outlets().source(port);
        }
    }

    static String decibels(double gainDb) {
        return (gainDb > 0 ? "+" : "") + Numbers.plain(Math.round(10 * gainDb) / 10.0) + " dB";
    }

    Optional<NodeBox> box(String id) {
        return boxes.stream().filter(box -> box.id().equals(id)).findFirst();
    }

    Optional<NodeBox> boxAt(Point2D point) {
        return boxes.stream()
                .filter(box -> box.bounds().contains(point) || box.inlet().distance(point) < REACH / 2)
                .findFirst();
    }

    Optional<Outlet> outletAt(Point2D point) {
        return boxes.stream()
                .flatMap(
                        box -> IntStream.range(0, box.outlets().ports().size()).mapToObj(port -> new Outlet(box, port)))
                .filter(outlet -> outlet.box.outlet(outlet.port).distance(point) <= REACH)
                .findFirst();
    }

    Optional<Spare> spareAt(Point2D point) {
        return spares.stream()
                .filter(spare -> WIRE_REACH.createStrokedShape(spare.path).contains(point))
                .findFirst();
    }

    Optional<Link> linkAt(Point2D point) {
        return links.stream()
                .filter(link -> WIRE_REACH.createStrokedShape(link.path).contains(point))
                .min(Comparator.comparingDouble(link -> link.middle().distance(point)));
    }
}
