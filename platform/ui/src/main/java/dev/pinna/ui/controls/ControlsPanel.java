package dev.pinna.ui.controls;

import dev.pinna.engine.chain.Chain;
import dev.pinna.ui.session.Session;
import dev.pinna.ui.widgets.Ui;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/**
 * The open chain's presets and controls. It follows the document for as long as the window lives, so make one for each
 * place that shows it, and keep it.
 */
@SuppressWarnings("serial")
public final class ControlsPanel extends JPanel {
    /** A longer name is cut, so that the sliders keep their room. */
    private static final int WIDEST_NAME = 100;

    private final Session session;
    private final PresetMenu presets;
    private final JPanel rowsPanel = Ui.panel("insets 0, fillx, wrap, gapy 4", "[grow, fill]", "");
    private final Map<String, ControlRow> rows = new LinkedHashMap<>();
    private boolean helpShown = true;

    public ControlsPanel(Session session) {
        super(new MigLayout("insets 0, fillx, wrap, gapy 8, hidemode 3", "[grow, fill]"));
        this.session = session;
        presets = new PresetMenu(session.document());
        add(presets.view(), "wmin 0");
        add(rowsPanel, "wmin 0");
        add(Ui.button("Add a control…", () -> ControlDialog.create(this, session, Optional.empty())), "growx 0");
        session.designs().bundleChanges().onChange(count -> update());
        session.document().chain().follow(chain -> update());
    }

    /** Whether each control has its line of help under it. It is always in the tool tip. */
    public void setHelpShown(boolean shown) {
        helpShown = shown;
        update();
    }

    /** A row is kept while only its value changes, so that a drag and the focus outlast the edits. */
    private void update() {
        Chain chain = session.document().chain().get();
        List<ControlRow> wanted = chain.controls().stream()
                .map(control -> Optional.ofNullable(rows.get(control.id()))
                        .filter(row -> row.fits(chain, control))
                        .orElseGet(() -> new ControlRow(session, chain, control)))
                .toList();
        if (!wanted.equals(List.copyOf(rows.values()))) {
            rows.clear();
            rowsPanel.removeAll();
            int nameWidth = wanted.stream().mapToInt(ControlRow::nameWidth).reduce(0, Math::max);
            wanted.forEach(row -> {
                row.setNameWidth(Math.min(nameWidth, Ui.scale(WIDEST_NAME)));
                rows.put(row.id(), row);
                rowsPanel.add(row.view(), "wmin 0");
            });
            revalidate();
            repaint();
        }
        wanted.forEach(row -> row.show(chain.requireControl(row.id()), helpShown));
        rowsPanel.setVisible(!wanted.isEmpty());
        presets.show(chain);
    }
}
