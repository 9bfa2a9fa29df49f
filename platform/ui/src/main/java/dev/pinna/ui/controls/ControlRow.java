package dev.pinna.ui.controls;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinna.api.BadInputException;
import dev.pinna.api.Param;
import dev.pinna.api.ParamType;
import dev.pinna.api.Range;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Control;
import dev.pinna.engine.chain.ControlEdits;
import dev.pinna.engine.chain.ControlTarget;
import dev.pinna.engine.chain.Controls;
import dev.pinna.engine.chain.ParamJson;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.ui.params.ValueEditor;
import dev.pinna.ui.params.ValueEditors;
import dev.pinna.ui.session.Session;
import dev.pinna.ui.widgets.Act;
import dev.pinna.ui.widgets.Icons;
import dev.pinna.ui.widgets.LevelChange;
import dev.pinna.ui.widgets.MenuButton;
import dev.pinna.ui.widgets.Note;
import dev.pinna.ui.widgets.SliderSpan;
import dev.pinna.ui.widgets.Ui;
import dev.pinna.ui.widgets.ValueSlider;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;

/** One control of the chain: its name, its editor, its help and its menu. */
final class ControlRow {
    private final Session session;
    private final Control initial;
    private final Optional<Param<?>> kind;
    private final JPanel view = Ui.panel("insets 0, fillx, wrap, gap 2 0", "[grow, fill]", "");
    private final JPanel line = Ui.panel("insets 0, fillx, nogrid, gap 2 0", "", "");
    private final JLabel name;
    private final Note help = new Note();
    private final Note error = new Note();
    private final Consumer<Control> valueSetter;
    private Optional<JsonNode> shown = Optional.empty();

    ControlRow(Session session, Chain chain, Control control) {
        this.session = session;
        initial = control;
        kind = kindOf(chain, control);
        name = Ui.styled("control", new JLabel(control.name()));
        name.setToolTipText((control.name() + ": " + control.help() + "\nSets "
                        + control.targets().stream().map(ControlTarget::address).collect(Collectors.joining(", ")))
                .strip());
        view.getAccessibleContext().setAccessibleDescription(control.help());
        line.add(name, "wmin 0");
        view.add(line, "wmin 0");
        valueSetter = kind.map(this::addEditor)
                .orElse(same -> error.error("Its first target is missing. Edit or remove the control."));
        line.add(
                MenuButton.tool(
                        control.name() + ": menu",
                        Icons.MORE,
                        "Reset, edit, move or remove this control",
                        this::fillMenu),
                "gapleft push, w 20!, height 20!");
        view.add(Ui.styled("small", help), "wmin 0");
        view.add(error, "wmin 0");
    }

    String id() {
        return initial.id();
    }

    JComponent view() {
        return view;
    }

    /** In pixels, to show all of its name. */
    int nameWidth() {
        return name.getFontMetrics(name.getFont()).stringWidth(name.getText()) + 2;
    }

    /** Lines the editor up with those of the other rows. */
    void setNameWidth(int pixels) {
        name.setPreferredSize(new Dimension(pixels, name.getPreferredSize().height));
    }

    /** Whether a control differs from this row's in nothing but its value. */
    boolean fits(Chain chain, Control control) {
        return control.withValue(initial.value()).equals(initial)
                && kindOf(chain, control).equals(kind);
    }

    void show(Control control, boolean helpShown) {
        help.info(helpShown ? control.help() : "");
        // Only on a change, so that an edit elsewhere does not wipe out what is being typed.
        if (!shown.equals(Optional.of(control.value()))) {
            shown = Optional.of(control.value());
            try {
                error.clear();
                valueSetter.accept(control);
            } catch (BadInputException e) {
                error.error(Note.sentence(String.valueOf(e.getMessage())));
            }
        }
    }

    private <T> Consumer<Control> addEditor(Param<T> param) {
        ValueEditor<T> editor = editorOf(param);
        if (fitsBesideItsName(param.type())) {
            line.add(editor.view(), "w 0:0:, growx 1000, pushx");
        } else {
            view.add(editor.view(), "wmin 0");
        }
        editor.accessory().ifPresent(button -> line.add(button, "height 20!"));
        return control ->
                editor.setter().accept(Controls.asParam(control, param).defaultValue());
    }

    private static boolean fitsBesideItsName(ParamType<?> type) {
        return type instanceof ParamType.Scalar
                || type instanceof ParamType.Choice
                || type instanceof ParamType.Toggle
                || type instanceof ParamType.File;
    }

    // A control with a range is described by a Param<Double>.
    @SuppressWarnings("unchecked")
    private <T> ValueEditor<T> editorOf(Param<T> param) {
        return initial.range().isPresent()
                ? (ValueEditor<T>) slider(initial.range().get())
                : ValueEditors.of(session, initial.name(), param, (value, adjusting) -> {
                    JsonNode json = ParamJson.write(param.type(), value);
                    turn(json.isNull() ? JsonTrees.of("") : json, adjusting);
                });
    }

    /** It spans the range that the chain's author chose, but a level only up to 12 dB above where it stands. */
    private ValueEditor<Double> slider(Range range) {
        double value = range.clamp(initial.value().asDouble());
        Range usual = LevelChange.isLevel(range)
                ? Range.linear(range.min(), range.clamp(Math.max(0, value) + SliderSpan.REACH_DB), range.unit())
                : range;
        LevelChange byUnit = LevelChange.of(range);
        ValueSlider slider = new ValueSlider(
                initial.name(),
                range,
                value,
                SliderSpan.whole(usual),
                (from, to) -> Math.max(byUnit.db(from, to), targetsChangeDb(from, to)),
                (number, adjusting) -> turn(JsonTrees.of(number), adjusting));
        slider.slider().onDoubleClick(this::reset);
        slider.slider().setToolTipText(initial.help().isEmpty() ? null : initial.help());
        return new ValueEditor<>(slider, slider::setValue, Optional.empty());
    }

    private double targetsChangeDb(double from, double to) {
        return new ControlLevels(
                        session.document().chain().get(),
                        initial,
                        session.engine().catalog())
                .db(from, to);
    }

    private void fillMenu(JPopupMenu menu) {
        List<Control> all = session.document().chain().get().controls();
        menu.add(Act.of("Reset", this::reset).help("Back to the saved value"));
        menu.add(Act.of("Edit…", () -> ControlDialog.edit(view, session, id(), Optional.empty())));
        menu.add(Act.of("Move up", () -> edit("move", chain -> ControlEdits.move(chain, id(), -1))))
                .setEnabled(!all.get(0).id().equals(id()));
        menu.add(Act.of("Move down", () -> edit("move", chain -> ControlEdits.move(chain, id(), 1))))
                .setEnabled(!all.get(all.size() - 1).id().equals(id()));
        menu.addSeparator();
        menu.add(Act.of("Remove control", this::remove).help("Its parameters keep their values"));
    }

    private void remove() {
        Chain before = session.document().chain().get();
        edit("remove", chain -> ControlEdits.remove(chain, id()));
        SideEffects.ofRemovingControl(session, before);
    }

    /** To the saved value, or to the first that this row showed if the control has been edited since. */
    private void reset() {
        Control saved = session.document()
                .stored()
                .flatMap(stored -> stored.control(id()).filter(control -> fits(stored, control)))
                .orElse(initial);
        turn(saved.value(), false);
    }

    private void turn(JsonNode value, boolean adjusting) {
        // A field commits when it loses the focus, which may be after its control has gone.
        session.document()
                .edit(
                        "set " + initial.name(),
                        adjusting,
                        chain -> chain.control(id())
                                        .filter(control -> fits(chain, control))
                                        .isPresent()
                                ? ControlEdits.turn(chain, id(), value)
                                : chain);
    }

    private void edit(String verb, UnaryOperator<Chain> change) {
        session.document().edit(verb + " the control " + initial.name(), change);
    }

    /** Empty if it depends on a target that is missing. */
    private Optional<Param<?>> kindOf(Chain chain, Control control) {
        try {
            return Optional.of(Controls.kindOf(chain, control, session.engine().catalog()));
        } catch (BadInputException missing) {
            return Optional.empty();
        }
    }
}
