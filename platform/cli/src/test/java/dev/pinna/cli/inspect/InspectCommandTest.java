package dev.pinna.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinna.cli.Main;
import dev.pinna.cli.Pinna;
import dev.pinna.cli.frame.Terminal;
import dev.pinna.testkit.Needs;
import dev.pinna.testkit.Program;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void everyRealFileIsUnderstoodAsItsKindButTheSofaOfOneEar() throws IOException {
        Map<String, String> kinds = Map.of("wav", "audio", "flac", "audio", "sofa", "SOFA");
        try (Stream<Path> files = Files.walk(Needs.data(""))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(wav|flac|sofa|txt|csv|frd)")))
                    .hasSizeGreaterThan(90)
                    .allSatisfy(file -> {
                        String name = file.toString();
                        String kind = kinds.getOrDefault(
                                name.substring(name.lastIndexOf('.') + 1),
                                name.matches(".*presets.*txt") ? "EQ preset" : "response curve");
                        Program run = Pinna.run("inspect", file);
                        assertThat(run.text() + run.err()).contains(name.contains("_ctf_") ? "1 receiver" : kind);
                        assertThat(run.status()).isEqualTo(name.contains("_ctf_") ? 2 : 0);
                    });
        }
    }

    @Test
    void surroundHasItsLayoutAndTheNamesOfItsChannels() {
        Path file = Needs.data("surround/42 - 7 channels (6.1).flac");
        JsonNode json = Pinna.json("inspect", file);

        assertThat(json.get("channelLayout").asText()).isEqualTo("6.1");
        assertThat(json.get("channelNames"))
                .map(JsonNode::asText)
                .containsExactly("FL", "FR", "FC", "LFE", "BC", "SL", "SR");
        assertThat(Pinna.ok("inspect", file).text()).contains("6.1: FL FR FC LFE BC SL SR");
    }

    @Test
    void audioHasItsRateChannelsAndFrames() {
        JsonNode json = Pinna.json("inspect", Needs.data("brir/impulcifer-demo-hesuvi.wav"));

        assertThat(Stream.of("kind", "rateHz", "channels", "frames", "layout")
                        .map(key -> json.get(key).asText()))
                .containsExactly("audio", "48000", "14", "33359", "a set of 7.0: HeSuVi");
    }

    @Test
    void aCurveHasAListOfLevelsForEachChannel() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "R;Hz;L;target\n1,5;20;2;7\n3;100;4;8");

        JsonNode json = Pinna.json("inspect", file);

        assertThat(json.get("kind").asText()).isEqualTo("curve");
        assertThat(json.get("frequencyHz")).hasToString("[20,100]");
        assertThat(json.get("levelDb")).hasToString("[[2,4],[1.5,3]]");
        assertThat(Pinna.json("inspect", file, "--column", "Target").get("levelDb"))
                .hasToString("[[7,8]]");
    }

    @Test
    void aPresetsBandsAreThoseOfAChainFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "Channel: R\nPreamp: -1 dB\nFilter: ON NO Fc 50 Hz");

        JsonNode json = Pinna.json("inspect", file);

        assertThat(json.get("preampDb")).hasToString("[0,-1]");
        assertThat(Pinna.ok("check", "eq", "--set", "eq.bands=" + json.get("bands"))
                        .text())
                .contains("valid");
    }

    @Test
    void resultsAreNotTakenForACurve() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "Trial;Participant;Correct\n1;A;1\n2;A;0\nEnd of sheet");

        JsonNode json = Pinna.json("inspect", file);

        assertThat(json.get("kind").asText()).isEqualTo("results");
        assertThat(json.get("rows").asInt()).isEqualTo(2);
    }

    @Test
    void aResultThatFindsNoRoomIsAFault() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "needs /dev/full");
        Path file = Files.writeString(folder.resolve("a.csv"), "20,1\n100,2");
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        try (OutputStream full = new FileOutputStream("/dev/full")) {
            Terminal terminal =
                    new Terminal(InputStream.nullInputStream(), full, new PrintStream(err, true, UTF_8), false);

            assertThat(Main.run(terminal, "inspect", file.toString())).isEqualTo(Main.BAD_INPUT);
        }
        assertThat(err.toString(UTF_8)).contains("standard output", "Make room");
    }

    @Test
    void whatCannotBeReadIsOneMessage() {
        assertThat(Pinna.refusal("inspect", folder.resolve("absent.txt"))).contains("absent.txt", "no such file");
        assertThat(Pinna.refusal("inspect", folder)).contains("folder");
    }
}
