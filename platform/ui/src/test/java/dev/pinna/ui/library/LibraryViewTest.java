package dev.pinna.ui.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.api.Kernel;
import dev.pinna.engine.chain.Node;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.lab.plot.Layer;
import dev.pinna.ui.harness.Desk;
import dev.pinna.ui.harness.Edt;
import dev.pinna.ui.session.OpenDesign;
import dev.pinna.ui.widgets.PlotPanel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryViewTest {
    @TempDir
    Path folder;

    @Test
    void aShippedRoomIsFoundAndNamedSoThatTheChainTravels() {
        try (Desk desk = Desk.open(folder, "reverb")) {
            desk.tab("IR library")
                    .enter("Search the library", "synthetic studio")
                    .awaitText("A synthetic studio");
            desk.choose("Use as", "reverb: room").click("Use in chain");
            Edt.await(
                    "the room to be designed",
                    () -> designedNode(desk, "reverb")
                            .map(node -> node.params().containsKey("room"))
                            .orElse(false));
            assertThat(designedNode(desk, "reverb")
                            .orElseThrow()
                            .params()
                            .get("room")
                            .asText())
                    .isEqualTo("rooms/studio.wav");
        }
    }

    @Test
    void theUsersOwnFolderIsShownUsedAndRemembered() throws IOException {
        Path own = Files.createDirectory(folder.resolve("my responses"));
        double[][] lateAndHalf = new double[1][2000];
        lateAndHalf[0][480] = 0.5;
        AudioFiles.write(own.resolve("half.wav"), new Audio(48_000, lateAndHalf), SampleFormat.F32);
        AudioFiles.write(own.resolve("loud.wav"), new Audio(48_000, new double[][] {{100}}), SampleFormat.F32);
        Files.writeString(own.resolve("page.wav"), "<html>Not found</html>");

        try (Desk desk = Desk.open(folder)) {
            desk.tab("IR library").drop(desk.find(JList.class, "Impulse responses"), own);
            desk.pick("page.wav").awaitText(own.resolve("page.wav") + ": ");
            desk.pick("loud.wav").awaitText("very loud: it raises the level by up to 40 dB");
            desk.pick("half.wav").awaitText("48 kHz, 41.7 ms");
            PlotPanel plot = desk.find(PlotPanel.class, "Frequency response");
            double[] levelDb = ((Layer.Trace) Edt.get(plot::plot).layers().get(0)).y();
            assertThat(levelDb[levelDb.length / 2]).isCloseTo(-6.02, within(0.01));

            desk.click("Use in chain");
            Edt.await(
                    "the convolver to be designed",
                    () -> designedNode(desk, "convolver").isPresent());
            Kernel heard = desk.session()
                    .designs()
                    .latest()
                    .get()
                    .orElseThrow()
                    .linear()
                    .stereoKernel();
            assertThat(heard.ll()[heard.latencyFrames()]).isCloseTo(0.5, within(1e-9));
        }
        try (Desk desk = Desk.open(folder)) {
            desk.tab("IR library").choose("Folder", "my responses").pick("half.wav");
            desk.click("Forget this folder").pick("studio.wav");
            assertThat(desk.session().settings().paths("library.folders")).isEmpty();
            assertThat(own.resolve("half.wav")).exists();
        }
    }

    private static Optional<Node> designedNode(Desk desk, String id) {
        return desk.session().designs().latest().get().map(OpenDesign::chain).flatMap(chain -> chain.node(id));
    }
}
