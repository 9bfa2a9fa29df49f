package dev.pinna.ui.bundles;

import static dev.pinna.testkit.bundle.TestBundle.gain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.host.Installation;
import dev.pinna.testkit.bundle.Fault;
import dev.pinna.ui.harness.Desk;
import dev.pinna.ui.harness.Edt;
import dev.pinna.ui.library.LibraryView;
import dev.pinna.ui.widgets.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundlesViewTest {
    private final Path installed = Installation.locate().userBundles().resolve("halve.jar");

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void open() {
        desk = Desk.open(folder);
    }

    @AfterEach
    void close() throws IOException {
        if (desk != null) {
            Files.deleteIfExists(installed);
            desk.session().host().rescan();
            desk.close();
        }
    }

    @Test
    void aJarDroppedAnywhereOffersItsBlockInThePalette() {
        Path jar = gain("halve", 0.5).writeTo(folder.resolve("halve.jar"));

        desk.tab("IR library")
                .drop(
                        desk.find(
                                Note.class,
                                "of the library",
                                note -> SwingUtilities.getAncestorOfClass(LibraryView.class, note) != null),
                        jar);
        awaitFirstRow("halve.jar", "active");
        desk.click("Add block…")
                .fill(desk.find(JTextField.class, "Search blocks"), "hal")
                .pick("halve");

        Edt.await(
                "half the level",
                () -> desk.session()
                                .designs()
                                .latest()
                                .get()
                                .orElseThrow()
                                .linear()
                                .stereoKernel()
                                .ll()[0]
                        == 0.5);
    }

    @Test
    void aDroppedJarThatIsBrokenIsExplainedAndNotInstalled() {
        Path jar = gain("halve", 0.5).with(Fault.INCOMPATIBLE_API).writeTo(folder.resolve("halve.jar"));
        desk.tab("Bundles").drop(table(), jar).awaitText("halve.jar was refused: it was built for version 99");
        assertThat(installed).doesNotExist();
    }

    @Test
    void followsAJarThatIsInstalledBrokenAndRemoved() {
        Path jar = gain("halve", 0.5).version("1.2.3").writeTo(folder.resolve("halve.jar"));
        desk.tab("Bundles").click("Install…").chooseFile(jar).awaitText("test.halve 1.2.3");
        awaitFirstRow("halve.jar", "active");

        gain("halve", 0.25).with(Fault.TRUNCATED).writeTo(installed);
        awaitFirstRow("halve.jar", "kept");
        desk.awaitText("The version loaded before stays in use");

        desk.click("Remove…").click("Delete");
        awaitFirstRow("basics.jar", "active");
        assertThat(installed).doesNotExist();
    }

    private JTable table() {
        return desk.find(JTable.class, "Installed bundles");
    }

    private void awaitFirstRow(String file, String state) {
        JTable table = table();
        Edt.await(
                file + " to be " + state,
                () -> table.getValueAt(0, 0).equals(file)
                        && table.getValueAt(0, 2).equals(state));
    }
}
