package dev.pinna.ui.graph;

import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainEdits;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Role;
import dev.pinna.engine.chain.Source;
import dev.pinna.lab.plot.Pen;
import dev.pinna.ui.widgets.Paint;
import dev.pinna.ui.widgets.Theme;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import javax.swing.UIManager;

/** Paints a diagram with the editor's state: what is selected, at fault, or not heard. */
final class DiagramPainter {
    private static final double PAD = 7;
    private static final double WIDEST = 150;
    private static final double CORNER = 7;
    private static final float FADED = 0.4f;
    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);
    private static final BasicStroke DASHED =
            new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

    private final Graphics2D g;
    private final ChainEditor editor;
    private final InputRoutes routes;
    private final Chain audible;
    private final Set<String> heard;
    private final String selected;
    private final String faulty;

    DiagramPainter(Graphics2D g, ChainEditor editor, InputRoutes routes) {
        this.g = g;
        this.routes = routes;
        this.editor = editor;
        Chain chain = editor.chain();
        audible = editor.session()
                .sound()
                .solo()
                .get()
                .map(id -> ChainEdits.solo(chain, id))
                .orElse(chain);
        heard = ChainEdits.heard(audible);
        selected = editor.node().map(Node::id).orElse("");
        faulty = editor.session().designs().fault().get().orElse(null) instanceof ChainException fault
                ? fault.nodeId()
                : "";
        Paint.smooth(g);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** The width that a box needs for its text. */
    static double widthOf(NodeBox box, InputRoutes routes) {
        String type = box.node().map(Node::type).orElse("");
        double text = Math.max(
                width(box.title(), titleFont()), Math.max(width(type, detailFont()), width("bypassed", detailFont())));
        for (int port = 0; port < box.outlets().ports().size(); port++) {
            text = Math.max(text, width(portLabel(box, port, routes), detailFont()));
        }
        return isRound(box) ? NodeBox.HEAD + 2 : Math.min(WIDEST, text + 2 * PAD + 1);
    }

    void paint(Diagram diagram) {
        diagram.spares().forEach(this::paint);
        diagram.links().stream().sorted(Comparator.comparing(this::isLit)).forEach(this::paint);
        diagram.boxes().forEach(this::paint);
        diagram.links().stream().filter(link -> link.source().gainDb() != 0).forEach(this::paintGain);
    }

    /** A wire that is being drawn, and the box that would take it. */
    void paintPending(Shape wire, Optional<NodeBox> target, boolean allowed) {
        fade(false);
        g.setColor(allowed ? Theme.accent() : Theme.error());
        g.setStroke(new BasicStroke(2));
        g.draw(wire);
        target.map(DiagramPainter::outline).ifPresent(g::draw);
    }

    private boolean isLit(Diagram.Link link) {
        return editor.wire().equals(Optional.of(link.wire()))
                || link.wire().target().equals(selected)
                || link.source().node().equals(selected);
    }

    private void paint(Diagram.Spare spare) {
        fade(!heard.contains(spare.nodeId()));
        g.setColor(spare.nodeId().equals(selected) ? Theme.accent() : UIManager.getColor("Pinna.wire"));
        g.setStroke(DASHED);
        g.draw(spare.path());
    }

    private void paint(Diagram.Link link) {
        boolean silent = link.wire()
                .in(audible)
                .filter(source -> source.gainDb() > Source.GAIN.min())
                .isEmpty();
        fade(silent
                || routes.isSilent(link.source())
                || !heard.contains(link.wire().target()));
        g.setColor(isLit(link) ? Theme.accent() : UIManager.getColor("Pinna.wire"));
        g.setStroke(new BasicStroke(editor.wire().equals(Optional.of(link.wire())) ? 3 : 1.4f));
        g.draw(link.path());
    }

    private void paintGain(Diagram.Link link) {
        String text = Diagram.decibels(link.source().gainDb());
        double width = width(text, detailFont()) + 4;
        Point2D middle = link.middle();
        fade(false);
        g.setColor(Theme.canvas());
        g.fill(new RoundRectangle2D.Double(middle.getX() - width / 2, middle.getY() - 6, width, 12, 6, 6));
        write(
                text,
                detailFont(),
                isLit(link) ? Theme.accent() : Theme.text(),
                middle.getX() - width / 2 + 2,
                middle.getY() + 3.5);
    }

    private void paint(NodeBox box) {
        Rectangle2D bounds = box.bounds();
        boolean bypassed = box.node().filter(Node::bypass).isPresent();
        boolean soloed = editor.session().sound().solo().get().equals(Optional.of(box.id()));
        fade(!heard.contains(box.id())
                && !box.id().equals(selected)
                && !box.id().equals(faulty));
        g.setColor(
                bypassed || box.missing() || box.node().isEmpty() ? Theme.canvas() : UIManager.getColor("Pinna.node"));
        g.fill(outline(box));
        box.node().flatMap(Node::role).ifPresent(role -> paintStripe(box, role));
        boolean alarming = box.missing() || box.id().equals(faulty);
        boolean lit = box.id().equals(selected);
        g.setColor(
                alarming
                        ? Theme.error()
                        : soloed ? Theme.warning() : lit ? Theme.accent() : UIManager.getColor("Pinna.wire"));
        g.setStroke(
                lit
                        ? new BasicStroke(2)
                        : bypassed || box.missing() ? DASHED : new BasicStroke(alarming || soloed ? 1.5f : 0.7f));
        g.draw(outline(box));
        if (box.node().isEmpty()) {
            write(
                    box.title(),
                    titleFont(),
                    Theme.muted(),
                    bounds.getCenterX() - width(box.title(), titleFont()) / 2,
                    bounds.getMinY() + NodeBox.HEAD / 2 + 4);
        } else {
            double room = bounds.getWidth() - 2 * PAD + 2;
            double left = bounds.getMinX() + PAD;
            String title = Paint.fitted(box.title(), g.getFontMetrics(titleFont()), room);
            String detail = Paint.fitted(soloed ? "solo" : box.detail(), g.getFontMetrics(detailFont()), room);
            write(
                    title,
                    titleFont(),
                    bypassed ? Theme.muted() : Theme.text(),
                    left,
                    bounds.getMinY() + (detail.isEmpty() ? 20 : 14));
            write(
                    detail,
                    detailFont(),
                    box.missing() ? Theme.error() : soloed || bypassed ? Theme.warning() : Theme.muted(),
                    left,
                    bounds.getMinY() + 26);
        }
        for (int port = 0; port < box.outlets().ports().size(); port++) {
            paintPort(box, port);
        }
    }

    private void paintStripe(NodeBox box, Role role) {
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(new Rectangle2D.Double(box.bounds().getMinX(), box.bounds().getMinY(), 3.5, box.height()));
        inside.setColor(Theme.plots().color(Pen.color(colorOf(role))));
        inside.fill(outline(box));
        inside.dispose();
    }

    private static int colorOf(Role role) {
        return switch (role) {
            case FAR -> 0;
            case CENTER -> 1;
            case AMBIENT -> 2;
            case REVERB -> 3;
            case ITD -> 4;
        };
    }

    private void paintPort(NodeBox box, int port) {
        Point2D at = box.outlet(port);
        Shape dot = new Ellipse2D.Double(at.getX() - 3, at.getY() - 3, 6, 6);
        g.setColor(Theme.canvas());
        g.fill(dot);
        g.setColor(Theme.muted());
        g.setStroke(new BasicStroke(1.2f));
        g.draw(dot);
        if (box.listsPorts()) {
            String name = Paint.fitted(portLabel(box, port, routes), g.getFontMetrics(detailFont()), WIDEST - 2 * PAD);
            Color color = routes.remarkOn(box.outlets().source(port)).isEmpty() ? Theme.text() : Theme.warning();
            write(name, detailFont(), color, at.getX() - PAD - width(name, detailFont()), at.getY() + 3.2);
        }
    }

    private static String portLabel(NodeBox box, int port, InputRoutes routes) {
        String remark = routes.remarkOn(box.outlets().source(port));
        return (remark.isEmpty() ? "" : remark + ": ")
                + box.outlets().ports().get(port).id();
    }

    /** The output is, and so is the input while it has one port. */
    private static boolean isRound(NodeBox box) {
        return box.node().isEmpty() && !box.listsPorts();
    }

    private void write(String text, Font font, Color color, double x, double baseline) {
        g.setFont(font);
        g.setColor(color);
        g.drawString(text, (float) x, (float) baseline);
    }

    private void fade(boolean faded) {
        g.setComposite(AlphaComposite.SrcOver.derive(faded ? FADED : 1));
    }

    private static Shape outline(NodeBox box) {
        Rectangle2D bounds = box.bounds();
        double corner = isRound(box) ? NodeBox.HEAD : CORNER;
        return new RoundRectangle2D.Double(
                bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight(), corner, corner);
    }

    private static double width(String text, Font font) {
        return font.getStringBounds(text, MEASURING).getWidth();
    }

    private static Font titleFont() {
        return Paint.font(Font.BOLD, 11.5f);
    }

    private static Font detailFont() {
        return Paint.font(Font.PLAIN, 10f);
    }
}
