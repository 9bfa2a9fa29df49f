package dev.pinna.cli.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pinna.cli.Main;
import dev.pinna.cli.Pinna;
import dev.pinna.cli.frame.Terminal;
import dev.pinna.formats.text.TextFiles;
import dev.pinna.testkit.Await;
import dev.pinna.testkit.FakeTracker;
import dev.pinna.testkit.Naive;
import dev.pinna.testkit.SoundServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrackerCommandTest {
    private final FakeTracker sender = new FakeTracker();
    private final String tracker = "opentrack:" + sender.port();

    @AfterEach
    void stopSending() {
        sender.close();
    }

    @Test
    void aBadTrackerIsRefusedBeforeAnySound() {
        assertThat(Pinna.refusal("play", "--tracker", "webcam")).contains("--tracker:", "opentrack or osc");
        assertThat(Pinna.refusal("play", "--tracker", "osc:" + sender.takenPort()))
                .contains("in use");
        assertThat(Pinna.refusal("pipe", "--rate", 48_000, "--tracker", tracker, "--yaw", 10))
                .contains("only one");
        assertThat(Pinna.refusal("play", "--tracker-invert")).contains("needs --tracker");
        assertThat(Pinna.refusal("pipe", "--rate", 48_000, "--tracker", tracker, "--tracker-address", "my phone"))
                .contains("--tracker-address:", "not looked up");
    }

    @Test
    void playTellsTheLatencyAndTakesTheHeadsKeys(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("play.log");
        Path json = folder.resolve("play.json");
        try (SoundServer server = SoundServer.start(folder, SoundServer.INPUT)) {
            Process play = server.launch(server.java(
                            Main.class,
                            "play",
                            "--chain",
                            "listening-room",
                            "--tracker",
                            tracker,
                            "--buffer-ms",
                            300,
                            "--json")
                    .redirectError(log.toFile())
                    .redirectOutput(json.toFile()));
            awaitLine(log, "Lower --buffer-ms");
            sender.repeat(FakeTracker.opentrack(10));
            awaitLine(log, "poses are arriving");
            press(play, "rs");
            awaitLine(log, "turn your head to the left");
            sender.repeat(FakeTracker.opentrack(50));
            awaitLine(log, "now inverted");
            press(play, "iq");
            Await.until("it quits", () -> !play.isAlive());
        }
        JsonNode played = new ObjectMapper().readTree(json.toFile());
        JsonNode head = played.get("tracker");
        assertThat(head.get("yawDeg").doubleValue()).isCloseTo(-40, within(1e-9));
        assertThat(head.get("address").textValue()).isEqualTo("127.0.0.1");
        assertThat(head.get("latencyMs").doubleValue() - played.get("latencyMs").doubleValue())
                .isBetween(7.0, 60.0);
    }

    @Test
    void pipeWithATrackerTurnedRightGivesANegativeYaw() {
        ByteBuffer input = ByteBuffer.allocate(8 * 48_000).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(Naive.noise(1, 2 * 48_000)).forEach(sample -> input.putFloat((float) sample / 10));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream afterThePose = new ByteArrayInputStream(input.array()) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                Await.until("a pose", () -> err.toString(UTF_8).contains("poses are arriving"));
                return super.read(into, offset, length);
            }
        };
        sender.repeat(FakeTracker.opentrack(40));
        Main.run(
                new Terminal(afterThePose, out, new PrintStream(err, true, UTF_8), false),
                "pipe",
                "--rate",
                "48000",
                "--chain",
                "listening-room",
                "--tracker",
                tracker);
        byte[] still = Pinna.runWithInput(
                        input.array(), "pipe", "--rate", 48_000, "--chain", "listening-room", "--yaw", -40)
                .out();
        assertThat(Naive.errorDb(lastQuarter(out.toByteArray()), lastQuarter(still)))
                .isLessThan(-40);
    }

    private static double[] lastQuarter(byte[] raw) {
        FloatBuffer samples =
                ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        return IntStream.range(samples.limit() * 3 / 4, samples.limit())
                .mapToDouble(samples::get)
                .toArray();
    }

    private static void awaitLine(Path log, String part) {
        Await.until(
                "it says " + part,
                () -> log.toFile().length() > 0 && TextFiles.read(log).contains(part));
    }

    private static void press(Process play, String keys) throws IOException {
        play.getOutputStream().write(keys.getBytes(UTF_8));
        play.getOutputStream().flush();
    }
}
