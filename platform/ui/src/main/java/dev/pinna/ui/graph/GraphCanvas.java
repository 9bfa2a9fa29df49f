package dev.pinna.ui.graph;

import com.formdev.flatlaf.util.UIScale;
import dev.pinna.engine.chain.ChainEdits;
import dev.pinna.engine.chain.Controls;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.chain.Source;
import dev.pinna.ui.widgets.Act;
import dev.pinna.ui.widgets.Theme;
import dev.pinna.ui.widgets.Ui;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.Scrollable;
import javax.swing.ToolTipManager;
import org.jspecify.annotations.Nullable;

/** The diagram, as large as fits its scroll pane, or scrolling where it would be too small to read. */
@SuppressWarnings("serial")
public final class GraphCanvas extends JPanel implements Scrollable {
    private static final double SMALLEST = 0.8;
    private static final double LARGEST = 1.3;

    private final ChainEditor editor;
    private final GraphPointer pointer;
    private InputRoutes routes = InputRoutes.STEREO;
    private Diagram diagram;

    GraphCanvas(ChainEditor editor) {
        this.editor = editor;
        diagram = layOut();
        pointer = new GraphPointer(this, editor);
        Ui.named("Chain graph", this);
        setFocusable(true);
        setAutoscrolls(true);
        addMouseListener(pointer);
        addMouseMotionListener(pointer);
        ToolTipManager.sharedInstance().registerComponent(this);
        editor.session().document().chain().onChange(chain -> update());
        editor.session().designs().bundleChanges().onChange(count -> update());
        editor.session()
                .designs()
                .latest()
                .follow(design -> design.map(InputRoutes::of).ifPresent(this::show));
        editor.session().navigation().selection().onChange(this::reveal);
        editor.onChange(this::repaint);
        bind("LEFT", () -> step(-1, 0));
        bind("RIGHT", () -> step(1, 0));
        bind("UP", () -> step(0, -1));
        bind("DOWN", () -> step(0, 1));
        bind("ESCAPE", () -> editor.select(ChainEdits.OUTPUT));
        for (String key : List.of("DELETE", "BACK_SPACE")) {
            getInputMap().put(KeyStroke.getKeyStroke(key), editor.remove);
        }
        getActionMap().put(editor.remove, editor.remove);
    }

    /** The middle of a node's title, or of the input or output. */
    public Point pointOf(String id) {
        NodeBox box = diagram.box(id).orElseThrow();
        return toScreen(
                new Point2D.Double(box.bounds().getCenterX(), box.bounds().getMinY() + NodeBox.HEAD / 2));
    }

    public Point pointOf(String id, int port) {
        return toScreen(diagram.box(id).orElseThrow().outlet(port));
    }

    public Point pointOf(Wire wire) {
        return toScreen(diagram.links().stream()
                .filter(link -> link.wire().equals(wire))
                .findFirst()
                .orElseThrow()
                .middle());
    }

    Diagram diagram() {
        return diagram;
    }

    Point2D toDiagram(Point onScreen) {
        AffineTransform view = view();
        return new Point2D.Double(
                (onScreen.x - view.getTranslateX()) / view.getScaleX(),
                (onScreen.y - view.getTranslateY()) / view.getScaleY());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Theme.canvas());
        g.fillRect(0, 0, getWidth(), getHeight());
        g.transform(view());
        DiagramPainter painter = new DiagramPainter(g, editor, routes);
        painter.paint(diagram);
        pointer.paintPending(painter);
        g.dispose();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return pointer.helpAt(toDiagram(event.getPoint())).orElse(null);
    }

    @Override
    public Dimension getPreferredSize() {
        return Ui.size((int) (SMALLEST * diagram.width()), (int) (SMALLEST * diagram.height()));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return Ui.scale(24);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return Ui.scale(200);
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent().getWidth() >= getPreferredSize().width;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent().getHeight() >= getPreferredSize().height;
    }

    private AffineTransform view() {
        double fit = Math.min(getWidth() / diagram.width(), getHeight() / diagram.height());
        double zoom = Math.max(0.1, Math.min(fit, LARGEST * UIScale.getUserScaleFactor()));
        return new AffineTransform(
                zoom,
                0,
                0,
                zoom,
                Math.rint((getWidth() - zoom * diagram.width()) / 2),
                Math.rint((getHeight() - zoom * diagram.height()) / 2));
    }

    private Point toScreen(Point2D point) {
        Point2D at = view().transform(point, null);
        return new Point((int) Math.round(at.getX()), (int) Math.round(at.getY()));
    }

    private Diagram layOut() {
        return DiagramLayout.of(
                Controls.applied(editor.chain()),
                routes,
                editor.session().engine().catalog(),
                box -> DiagramPainter.widthOf(box, routes));
    }

    private void show(InputRoutes latest) {
        if (!latest.equals(routes)) {
            routes = latest;
            update();
            repaint();
        }
    }

    private void update() {
        diagram = layOut();
        revalidate();
    }

    private void reveal(Optional<String> id) {
        getAccessibleContext()
                .setAccessibleDescription(id.map(name -> name + " is selected").orElse("Nothing is selected"));
        id.flatMap(diagram::box)
                .ifPresent(box -> scrollRectToVisible(
                        view().createTransformedShape(box.bounds()).getBounds()));
    }

    /** Selects the nearest node in a direction, with distance across that direction counting three times. */
    private void step(int right, int down) {
        String start = editor.node().map(Node::id).orElse(right < 0 ? ChainEdits.OUTPUT : Source.INPUT.node());
        Point2D from = diagram.box(start).orElseThrow().inlet();
        diagram.boxes().stream()
                .filter(box -> box.node().isPresent() && along(from, box, right, down) > 1)
                .min(Comparator.comparingDouble(
                        box -> along(from, box, right, down) + 3 * Math.abs(along(from, box, down, right))))
                .ifPresent(box -> editor.select(box.id()));
    }

    private static double along(Point2D from, NodeBox to, int right, int down) {
        return right * (to.inlet().getX() - from.getX()) + down * (to.inlet().getY() - from.getY());
    }

    private void bind(String key, Runnable body) {
        Act.of(key, body).key(key).bindTo(this);
    }
}
