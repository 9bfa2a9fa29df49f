package dev.pinna.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.ChainReader;
import dev.pinna.engine.chain.Node;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.ui.graph.GraphCanvas;
import dev.pinna.ui.harness.Desk;
import dev.pinna.ui.harness.Edt;
import dev.pinna.ui.widgets.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JSplitPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainFilesTest {
    @TempDir
    Path folder;

    @Test
    void aChangeOnDiskIsTakenInButNeverOverUnsavedWork() throws IOException {
        Path file = gainFile(-1);
        try (Desk desk = Desk.open(folder, file.toString())) {
            desk.enter("A level value", "-2").press("control S").awaitText("Saved");
            gainFile(-3);
            awaitGain(desk, -3);
            assertThat(desk.session().document().state().get().modified()).isFalse();

            desk.enter("A level value", "-4");
            gainFile(-5);
            desk.awaitText("Another program has changed");
            awaitGain(desk, -4);
            desk.press("control S").click("Cancel").click("Reload");
            awaitGain(desk, -5);
            desk.press("control Z");
            awaitGain(desk, -4);

            Files.writeString(file, "{\"nodes\": [");
            desk.awaitText("cannot be read").click("Keep mine").press("control S");
            Edt.await("the save", () -> !desk.session().document().state().get().modified());
            assertThat(gainOf(ChainReader.read(file))).isEqualTo(-4);
        }
    }

    @Test
    void undoAfterTheFirstSaveTakesBackTheLastEditAndKeepsTheName() {
        try (Desk desk = Desk.open(folder)) {
            Edt.run(() -> desk.session().document().open(Chain.of("Untitled", Node.of("a", "gain"))));
            desk.enter("A level value", "-2").enter("A level value", "-3");
            desk.press("control S").chooseFile(folder.resolve("mine.json")).awaitText("Saved");
            assertThat(ChainReader.read(folder.resolve("mine.json")).name()).isEqualTo("mine");
            assertThat(desk.session().document().state().get().modified()).isFalse();

            desk.press("control Z");
            awaitGain(desk, -2);
            assertThat(desk.session().document().chain().get().name()).isEqualTo("mine");
        }
    }

    @Test
    void saveAsKeepsFilesReachableAndTheyAreFollowed() throws IOException {
        Path response = folder.resolve("room.wav");
        writeImpulse(response, 0.5);
        Path file = write("{'nodes': [{'type': 'convolver', 'params': {'file': 'room.wav'}}]}");
        Path copy = Files.createDirectory(folder.resolve("elsewhere")).resolve("copy.json");
        try (Desk desk = Desk.open(folder, file.toString())) {
            desk.press("control shift S").chooseFile(copy).awaitText("Saved");
            assertThat(copy).content().contains("\"../room.wav\"");
            writeImpulse(response, 0.25);
            Edt.await(
                    "the new response",
                    () -> desk.session()
                                    .designs()
                                    .latest()
                                    .get()
                                    .orElseThrow()
                                    .linear()
                                    .stereoKernel()
                                    .ll()[0]
                            == 0.25);
        }
    }

    @Test
    void aMissingBlockIsMarkedAndSavedBackUnchanged() throws IOException {
        Path file = write(
                "{'nodes': [{'id': 'a', 'type': 'gain'},"
                        + " {'id': 'x', 'type': 'not-installed', 'note': 'mine', 'params': {'z': [1, {'y': 2}], 'b': 'c'}}], 'output': ['x.wet']}");
        Chain before = ChainReader.read(file);
        try (Desk desk = Desk.open(folder, file.toString())) {
            GraphCanvas graph = desk.find(GraphCanvas.class, "Chain graph");
            desk.enter("A level value", "-2")
                    .click(graph, Edt.get(() -> graph.pointOf("x")))
                    .awaitText("is not installed");
            desk.press("control S").awaitText("Saved");
        }
        Chain after = ChainReader.read(file);
        assertThat(gainOf(after)).isEqualTo(-2);
        assertThat(after.nodes().get(1)).isEqualTo(before.nodes().get(1));
        assertThat(after.nodes().get(1).params().keySet()).containsExactly("z", "b");
        assertThat(after.output()).isEqualTo(before.output());
    }

    @Test
    void quittingAsksAboutUnsavedWorkAndTheLayoutComesBack() throws IOException {
        Path file = gainFile(-1);
        try (Desk desk = Desk.open(folder, file.toString())) {
            desk.resize(1200, 760).click("View").click("Theme").click("Light");
            JSplitPane columns = desk.find(JSplitPane.class, "Analysis and inspector");
            Edt.run(() -> columns.setDividerLocation(700));
            desk.enter("A level value", "-2").press("control Q").click("Cancel");
            assertThat(gainOf(ChainReader.read(file))).isEqualTo(-1);
            desk.press("control Q").click("Save");
            Edt.await("the end", () -> !desk.window().isDisplayable());
        }
        assertThat(gainOf(ChainReader.read(file))).isEqualTo(-2);
        assertThat(drafts()).isZero();
        try (Desk desk = Desk.open(folder)) {
            assertThat(desk.window().getWidth()).isEqualTo(1200);
            assertThat(Theme.current()).isEqualTo(Theme.LIGHT);
            JSplitPane columns = desk.find(JSplitPane.class, "Analysis and inspector");
            Edt.await("the divider", () -> columns.getDividerLocation() == 700);
            desk.click("Chain").click("chain.json");
            awaitGain(desk, -2);
        }
    }

    @Test
    void workThatWasNeverSavedIsOfferedAgain() throws IOException {
        Path file = gainFile(-1);
        try (Desk desk = Desk.open(folder, file.toString())) {
            desk.enter("A level value", "-7");
            Edt.await("the draft", () -> drafts() == 1);
            assertThat(Draft.leftIn(recovery())).as("while its window lives").isEmpty();
        }
        try (Desk desk = Desk.open(folder)) {
            desk.click("Restore");
            awaitGain(desk, -7);
            desk.press("control S").awaitText("Saved");
            Edt.await("no draft", () -> drafts() == 0);
        }
        assertThat(gainOf(ChainReader.read(file))).isEqualTo(-7);
    }

    @Test
    void aStoredDraftOfFormat1IsRead() throws IOException {
        Files.createDirectories(recovery());
        Files.writeString(recovery().resolve("old.json"), """
                {"format": 1, "file": "/music/mine.json",
                 "chain": {"format": 1, "name": "Mine", "nodes": [{"id": "a", "type": "gain", "params": {"gainDb": -8}}]}}
                """);
        Draft draft = Draft.leftIn(recovery()).get(0);
        assertThat(gainOf(draft.read())).isEqualTo(-8);
        assertThat(draft.read().file()).contains(Path.of("/music/mine.json"));
        draft.delete();
        assertThat(recovery()).isEmptyDirectory();
    }

    private Path recovery() {
        return folder.resolve("data/recovery");
    }

    private long drafts() {
        String[] names = recovery().toFile().list((parent, name) -> name.endsWith(".json"));
        return names == null ? 0 : names.length;
    }

    private Path gainFile(int gainDb) throws IOException {
        return write("{'nodes': [{'id': 'a', 'type': 'gain', 'params': {'gainDb': " + gainDb + "}}]}");
    }

    private Path write(String json) throws IOException {
        return Files.writeString(folder.resolve("chain.json"), json.replace('\'', '"'));
    }

    private static void writeImpulse(Path file, double height) {
        AudioFiles.write(file, new Audio(48_000, new double[][] {{height, 0, 0, 0}}), SampleFormat.F32);
    }

    private static void awaitGain(Desk desk, double gainDb) {
        Edt.await(
                "a gain of " + gainDb,
                () -> gainOf(desk.session().document().chain().get()) == gainDb);
    }

    private static double gainOf(Chain chain) {
        return chain.node("a")
                .map(node -> node.params().get("gainDb").asDouble())
                .orElse(Double.NaN);
    }
}
