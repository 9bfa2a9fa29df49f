package dev.pinna.ui.analysis;

import dev.pinna.formats.OutputFile;
import dev.pinna.formats.OutputGuard;
import dev.pinna.formats.text.Csv;
import dev.pinna.lab.plot.PlotStyle;
import dev.pinna.lab.plot.Sheet;
import dev.pinna.lab.spatial.AnalysisTable;
import dev.pinna.ui.session.Session;
import dev.pinna.ui.widgets.Act;
import dev.pinna.ui.widgets.Background;
import dev.pinna.ui.widgets.FileChoice;
import dev.pinna.ui.widgets.Note;
import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;

/** Saves the curves that are shown, in the files that {@code analyze} writes. */
record CurveSaver(Session session, Component parent, Note note, Curves curves) {
    void fill(JPopupMenu menu) {
        menu.add(Act.of(
                "This page as PNG…",
                () -> picture(
                        curves.page().title,
                        () -> curves.all().sheet(curves.plots().size(), curves.plots()))));
        menu.add(Act.of("All plots as PNG…", () -> picture("analysis", curves::wholeSheet)));
        menu.addSeparator();
        menu.add(Act.of(
                "All curves as CSV…",
                () -> FileChoice.CSV
                        .save(parent, "Save the curves", name("analysis") + ".csv")
                        .ifPresent(file -> tables(file, false))));
        menu.add(Act.of(
                "A CSV for each curve, for REW…",
                () -> FileChoice.folder(parent, "Save the curves in")
                        .ifPresent(folder -> tables(folder.resolve(AnalysisTable.EACH_CURVE + ".csv"), true))));
    }

    private void picture(String what, Supplier<Sheet> sheet) {
        FileChoice.PNG
                .save(parent, "Save the picture", name(what) + ".png")
                .ifPresent(file -> write(
                        List.of(file), () -> OutputFile.write(file, sheet.get().png(PlotStyle.LIGHT))));
    }

    private void tables(Path name, boolean askFirst) {
        record Planned(Map<Path, Csv> tables, List<Path> existing) {}
        Background.run(
                () -> {
                    Map<Path, Csv> tables = new AnalysisTable(curves.all().subjects()).files(name);
                    return new Planned(
                            tables,
                            tables.keySet().stream().filter(Files::exists).toList());
                },
                planned -> {
                    if (!askFirst || FileChoice.mayReplace(parent, planned.existing)) {
                        write(
                                List.copyOf(planned.tables.keySet()),
                                () -> planned.tables.forEach((file, table) -> table.write(file)));
                    }
                },
                note::failed);
    }

    private void write(List<Path> files, Runnable writer) {
        note.clear();
        List<Path> inputs = curves.all().subjects().stream()
                .flatMap(analysis -> analysis.subject().files().stream())
                .toList();
        Background.run(
                () -> {
                    new OutputGuard(true, inputs).checkAll(files);
                    writer.run();
                    return files.get(0) + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
                },
                written -> session.messages().info("Saved " + written),
                note::failed);
    }

    private String name(String what) {
        return (curves.design().withPair(curves.design().chain().name()) + " " + what)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-');
    }
}
