package dev.pinna.ui.inspector;

import dev.pinna.api.InputPort;
import dev.pinna.engine.chain.ChainEdits;
import dev.pinna.engine.chain.Source;
import dev.pinna.ui.graph.ChainEditor;
import dev.pinna.ui.graph.Wire;
import dev.pinna.ui.widgets.Act;
import dev.pinna.ui.widgets.Icons;
import dev.pinna.ui.widgets.MenuButton;
import dev.pinna.ui.widgets.Ui;
import dev.pinna.ui.widgets.ValueSlider;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;

/** The gains of wires: of a selected one, or of all that end at a node or at the output. */
final class WirePage {
    private WirePage() {}

    static void fill(InspectorPage page, Wire wire, Source source) {
        addWire(page, wire, source, "Gain");
        Ui.wide(page.form(), page.help("The wires that end at one place are aligned in time, and summed."));
        source.inputPort()
                .filter(port -> port != InputPort.FRONT)
                .ifPresent(port -> Ui.wide(
                        page.form(),
                        page.help(
                                "While a wire takes this port, it is not mixed down and no block takes it as surround."
                                        + (port.isMono() ? " It carries half of its signal in each channel." : ""))));
    }

    /** With this, a chain can be wired without a mouse. */
    static void addInputs(InspectorPage page, String target, String title) {
        ChainEditor editor = page.editor();
        Ui.section(page.form(), title);
        List<Source> sources = ChainEdits.sources(editor.chain(), target);
        for (int index = 0; index < sources.size(); index++) {
            addWire(
                    page,
                    new Wire(target, index),
                    sources.get(index),
                    "From " + sources.get(index).address());
        }
        MenuButton connect = new MenuButton("Connect from", menu -> fillSources(menu, editor, target));
        page.add(connect, chain -> connect.setEnabled(!editor.sourcesFor(target).isEmpty()));
    }

    private static void fillSources(JPopupMenu menu, ChainEditor editor, String target) {
        JMenu surround = new JMenu("Surround input");
        for (Source source : editor.sourcesFor(target)) {
            Act connect = Act.of(source.address(), () -> editor.connect(source, target));
            (source.isInput() && source.port().isPresent() ? surround.getPopupMenu() : menu).add(connect);
        }
        menu.add(surround).setEnabled(surround.getItemCount() > 0);
    }

    private static void addWire(InspectorPage page, Wire wire, Source source, String label) {
        ValueSlider gain = new ValueSlider(
                label,
                Source.GAIN,
                0,
                (gainDb, adjusting) -> page.session()
                        .document()
                        .edit("set gain from " + source.address(), adjusting, chain -> wire.withGain(chain, gainDb)));
        Act remove = Act.of(label + ": disconnect", () -> page.editor().disconnect(wire))
                .icon(Icons.CLOSE)
                .help("Remove this wire");
        JPanel row = Ui.panel("insets 0, fillx, gap 2 0", "[grow, fill][]", "");
        row.add(new JLabel(label), "wmin 0");
        row.add(Ui.tool(remove), "height 20!, wrap");
        row.add(gain, "span, wmin 0");
        page.add(row, chain -> wire.in(chain).ifPresent(now -> gain.setValue(now.gainDb())));
    }
}
