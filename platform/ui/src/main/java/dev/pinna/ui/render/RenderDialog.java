package dev.pinna.ui.render;

import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.render.RenderOptions;
import dev.pinna.engine.render.RenderReport;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.formats.text.Numbers;
import dev.pinna.ui.session.Session;
import dev.pinna.ui.session.Settings;
import dev.pinna.ui.widgets.Act;
import dev.pinna.ui.widgets.Dialogs;
import dev.pinna.ui.widgets.FileChoice;
import dev.pinna.ui.widgets.FileDrop;
import dev.pinna.ui.widgets.LayoutChoice;
import dev.pinna.ui.widgets.Note;
import dev.pinna.ui.widgets.ProfileCheckBox;
import dev.pinna.ui.widgets.Severity;
import dev.pinna.ui.widgets.TaskBar;
import dev.pinna.ui.widgets.Ui;
import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Runs a song, or a folder of them, through the open chain. */
public final class RenderDialog {
    private static final List<Optional<SampleFormat>> FORMATS = List.of(
            Optional.empty(),
            Optional.of(SampleFormat.S16),
            Optional.of(SampleFormat.S24),
            Optional.of(SampleFormat.F32),
            Optional.of(SampleFormat.F64));
    private static final FileChoice OUTPUT = FileChoice.of("Rendered audio", "wav", "flac");

    private final Session session;
    private final Settings settings;
    private final JPanel form = Ui.panel("insets 12, fill, wrap 2, gapy 8", "[][460, grow, fill]", "");
    private final JTextField input = Ui.named("Input", new JTextField(1));
    private final JTextField output = Ui.named("Output", new JTextField(1));
    private final JComboBox<Optional<SampleFormat>> format = Ui.choice(FORMATS, RenderDialog::describe, chosen -> {});
    private final JComboBox<Optional<ChannelLayout>> layout =
            Ui.choice(LayoutChoice.FOR_FILES, LayoutChoice::label, chosen -> {});
    private final JCheckBox matchLoudness = new JCheckBox("Make each file as loud as its original");
    private final JCheckBox tail = new JCheckBox("Let the reverberation ring out past the end");
    private final JCheckBox headphones;
    private final Act render = Act.of("Render", this::check);
    private final TaskBar task = new TaskBar().blocking(render);
    private String suggestedOutput = "";

    private RenderDialog(Session session) {
        this.session = session;
        settings = session.settings();
        Ui.wide(
                form,
                new Note("Runs a song, or a folder and all below it, through \""
                        + session.document().chain().get().name() + "\". The originals stay as they are."));
        addPath(
                input,
                "A song or a folder; or drop one here",
                "Input",
                () -> FileChoice.AUDIO.open(form, "The song to render").ifPresent(this::setInput),
                () -> FileChoice.folder(form, "The folder to render").ifPresent(this::setInput));
        addPath(
                output,
                "A .wav or .flac file, or a folder",
                "Output",
                () -> OUTPUT.name(form, "Where to render to", "rendered.wav")
                        .ifPresent(file -> output.setText(file.toString())),
                () -> FileChoice.folder(form, "Where to render to")
                        .ifPresent(folder -> output.setText(folder.toString())));
        Ui.row(form, "Channels", layout).setToolTipText("The layout of the files that have so many channels");
        Ui.row(form, "Format", format)
                .setSelectedIndex(Math.floorMod((int) settings.number("render.format", 0), FORMATS.size()));
        matchLoudness.setSelected(settings.flag("render.matchLoudness", true));
        tail.setSelected(settings.flag("render.tail", false));
        headphones = ProfileCheckBox.of(session.sound().headphones().get().map(Chain::name));
        List.of(matchLoudness, tail, headphones).forEach(option -> form.add(option, "skip, wmin 0"));
        form.add(Ui.scrolling(task), "span, grow, push, wmin 0, height 72:72:");
        FileDrop.on(form, files -> setInput(files.get(0)));
        FileDrop.on(input, files -> setInput(files.get(0)));
        session.sound().song().get().ifPresent(this::setInput);
    }

    public static void show(Session session, Component parent) {
        RenderDialog render = new RenderDialog(session);
        Dialogs.showTask(parent, "Render", render.form, render.render, render.task);
    }

    private void addPath(JTextField field, String hint, String label, Runnable chooseFile, Runnable chooseFolder) {
        field.putClientProperty("JTextField.placeholderText", hint);
        form.add(new JLabel(label));
        form.add(field, "split 3, wmin 0");
        form.add(Ui.named(label + " file", Ui.button("File…", chooseFile)), "growx 0");
        form.add(Ui.named(label + " folder", Ui.button("Folder…", chooseFolder)), "growx 0");
    }

    /** Also suggests an output beside it, unless the user has named one. */
    private void setInput(Path path) {
        input.setText(path.toString());
        if (output.getText().equals(suggestedOutput)) {
            String name = String.valueOf(path.getFileName());
            String ending = name.toLowerCase(Locale.ROOT).endsWith(".flac") ? ".flac" : ".wav";
            suggestedOutput = path.resolveSibling(
                            FileChoice.AUDIO.matches(path)
                                    ? name.replaceFirst("\\.[^.]*$", "") + "-pinna" + ending
                                    : name + "-pinna")
                    .toString();
            output.setText(suggestedOutput);
        }
    }

    private void check() {
        settings.put("render.format", format.getSelectedIndex());
        settings.put("render.matchLoudness", matchLoudness.isSelected());
        settings.put("render.tail", tail.isSelected());
        RenderOptions options = new RenderOptions(
                tail.isSelected(), Ui.selected(format), matchLoudness.isSelected(), Ui.selected(layout));
        Chain chain = session.document().chain().get();
        boolean withProfile = headphones.isSelected();
        String from = input.getText();
        String to = output.getText();
        task.run(
                "Looking at the files",
                progress -> RenderJob.check(
                        session.engine(),
                        withProfile ? session.sound().withHeadphones(chain) : chain,
                        FileChoice.typed(from, "Choose a song or a folder to render."),
                        FileChoice.typed(to, "Choose where to write the result."),
                        options),
                this::start);
    }

    private void start(RenderJob job) {
        if (FileChoice.mayReplace(form, job.replaced())) {
            task.run("Rendering", progress -> job.run(session.engine(), progress), report -> report(job, report));
        }
    }

    private void report(RenderJob job, RenderReport report) {
        List<String> lines = new ArrayList<>();
        if (report.files().size() == 1) {
            RenderReport.Rendered file = report.files().get(0);
            lines.add("Wrote " + file.output() + ". Its peak is " + Numbers.fixed(file.peakDb(), 1) + " dBFS.");
        } else if (!report.files().isEmpty()) {
            lines.add("Wrote " + report.files().size() + " files.");
        }
        report.failures()
                .forEach(failure -> lines.add(LayoutChoice.pointingTo("under \"Channels\"", failure.message())));
        List<String> notices =
                Stream.concat(job.notices().stream(), report.notices().stream()).toList();
        notices.forEach(notice -> lines.add("Note: " + notice));
        Severity mildest = notices.isEmpty() ? Severity.INFO : Severity.WARNING;
        task.note().show(report.failures().isEmpty() ? mildest : Severity.ERROR, String.join("\n", lines));
    }

    private static String describe(Optional<SampleFormat> format) {
        return format.map(chosen -> switch (chosen) {
                    case S16 -> "16 bits, dithered";
                    case S24 -> "24 bits, dithered";
                    case F32 -> "32-bit float";
                    case F64 -> "64-bit float";
                })
                .orElse("Automatic: 32-bit float for WAV, 24 bits for FLAC");
    }
}
