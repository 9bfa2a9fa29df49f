package dev.pinna.export;

import static dev.pinna.export.Exports.AWKWARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.dsp.Taps;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.export.host.Host;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.testkit.Needs;
import dev.pinna.testkit.Program;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hosts that run here, each given its configuration unchanged, against what Pinna renders. */
class RealHostsTest {
    private static final int FRAMES = 30_000;

    /** Short of the end by more than the latency, because past its input's end fconvolver reads stale samples. */
    private static final int COMPARED_FRAMES = 29_000;

    @TempDir
    Path folder;

    private Chain chain;
    private Path input;
    private Path exported;
    private ExportReport report;

    @ParameterizedTest
    @CsvSource({"0, 48000, jconvolver.conf", "12, 44100, jconvolver-44100.conf"})
    void fconvolver(double gainDb, int rateHz, String config) {
        prepare("jconvolver", AWKWARD + "\n", gainDb, rateHz, 2);
        Path output = folder.resolve("out.wav");

        Program.run("fconvolver", exported.resolve(config), input, output);

        assertRendered(AudioFiles.read(output).channels(), rateHz);
    }

    /** At 48 kHz, the engine's own limit of 20 s comes first. */
    @Test
    void aResponseThatIsTooLongForJconvolverIsRefused() {
        Path longest = folder.resolve("longest");
        Exports.export(echoChain(1 << 20), "jconvolver", longest, 96000);
        double[][] click = new double[2][1 << 20];
        click[0][0] = 1;
        Path in = folder.resolve("click.wav");
        AudioFiles.write(in, new Audio(96000, click), SampleFormat.F32);
        Program.run("fconvolver", longest.resolve("jconvolver.conf"), in, folder.resolve("out.wav"));
        assertThat(AudioFiles.read(folder.resolve("out.wav")).channels()[0][(1 << 20) - 1])
                .isCloseTo(0.25, within(1e-5));

        assertThatThrownBy(() -> Exports.export(echoChain((1 << 20) + 1), "jconvolver", folder.resolve("no"), 96000))
                .hasMessageContainingAll("has 1048577", "--taps 1048576");
        assertThat(folder.resolve("no")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"0, false", "12, false", "0, true"})
    void bruteFir(double gainDb, boolean lineBreakInPath) throws IOException {
        prepare("brutefir", AWKWARD + (lineBreakInPath ? "\n" : ""), gainDb, 48000, 2);
        assertBruteFirRenders(lineBreakInPath ? exported : folder);
    }

    @ParameterizedTest
    @CsvSource({"7.1, studio", "7.1.4, wired"})
    void bruteFirPlaysSurround(String layout, String chainName) throws IOException {
        prepareSurround("brutefir", layout, chainName);

        assertBruteFirRenders(folder);
    }

    @ParameterizedTest
    @CsvSource({"7.1, studio", "7.1.4, wired"})
    void fconvolverPlaysSurround(String layout, String chainName) {
        prepareSurround("jconvolver", layout, chainName);
        Path output = folder.resolve("out.wav");

        Program.run("fconvolver", exported.resolve("jconvolver.conf"), input, output);

        assertRendered(AudioFiles.read(output).channels(), 48000);
    }

    @ParameterizedTest
    @CsvSource({"5, 7.1, studio", "6, 7.1, studio", "8, 7.1, studio", "5, 7.1.4, wired", "8, 7.1.4, wired"})
    void ffmpegPlaysSurround(int version, String layout, String chainName) {
        prepareSurround("ffmpeg", layout, chainName);

        assertFfmpegRenders(Exports.shellWithFfmpeg(version), 48000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7.1 | studio | FL,FR,FC,LFE,RL,RR,SL,SR",
                "7.1.4 | wired | FL,FR,FC,LFE,RL,RR,SL,SR,TFL,TFR,TRL,TRR"
            })
    void pipeWirePlaysSurround(String layout, String chainName, String positions) throws Exception {
        prepareSurround("pipewire", layout, chainName);

        assertPipeWireRenders(48000, positions);
    }

    @ParameterizedTest
    @CsvSource({"0, 48000, 2", "12, 44100, 2", "0, 96000, 1"})
    void ffmpeg(double gainDb, int rateHz, int channels) {
        Needs.program("ffmpeg");
        assertFfmpegRenders(new ProcessBuilder(), gainDb, rateHz, channels);
    }

    /** Each needs other options for unit gain than version 5 does. */
    @ParameterizedTest
    @CsvSource({"6, 12, 44100, 2", "6, 0, 96000, 1", "8, 12, 44100, 2", "8, 0, 96000, 1"})
    void otherVersionsOfFfmpeg(int version, double gainDb, int rateHz, int channels) {
        assertFfmpegRenders(Exports.shellWithFfmpeg(version), gainDb, rateHz, channels);
    }

    @ParameterizedTest
    @ValueSource(ints = {48000, 44100})
    void pipeWire(int rateHz) throws Exception {
        prepare("pipewire", AWKWARD + "\n", 12, rateHz, 2);

        assertPipeWireRenders(rateHz, "FL,FR");
    }

    @Test
    void pipeWireWithoutItsResponsesStartsAndIsSilent() throws Exception {
        prepare("pipewire", "out", 0, 48000, 2);
        for (ExportReport.Written response : report.files()) {
            Files.delete(response.file());
        }
        double[][] recorded = PipeWireRig.play(exported.resolve("pipewire.conf"), input, 48000, "FL,FR", folder);

        assertThat(List.of(recorded)).allMatch(ear -> ear.length > FRAMES && Taps.peak(ear) == 0);
        assertThat(report.forHost().get(0).instructions()).contains("the output is silent");
    }

    @Test
    void ffmpegResamplesTheAudioAtARateThatHasNoResponse() {
        Needs.program("ffmpeg");
        prepare("ffmpeg", "out", 0, 32000, 2);

        Program.run("sh", exported.resolve("ffmpeg.sh"), input, folder.resolve("out.flac"));

        assertThat(Program.run("ffprobe", folder.resolve("out.flac")).err()).contains("48000 Hz, stereo");
    }

    private void assertBruteFirRenders(Path startFolder) throws IOException {
        // Debian's wrapper splits its arguments at spaces, so the configuration is named from its own folder.
        Files.copy(exported.resolve("brutefir.conf"), folder.resolve("brutefir.conf"));
        ProcessBuilder bruteFir = new ProcessBuilder(Needs.program("brutefir"), "-nodefault", "brutefir.conf")
                .directory(startFolder.toFile());
        bruteFir.environment().put("HOME", folder.toString());

        Program run = Program.run(bruteFir, interleaved(AudioFiles.read(input).channels(), 2 * FRAMES));

        assertThat(run.out()).as(run.err()).isNotEmpty();
        assertRendered(stereo(run.out()), 48000);
    }

    private void assertPipeWireRenders(int rateHz, String positions) throws Exception {
        // Silence at both ends, since a stream's first and last buffers may be lost.
        double[][] padded = Stream.of(AudioFiles.read(input).channels())
                .map(channel -> Taps.slice(Taps.delay(channel, FRAMES), 0, 3 * FRAMES))
                .toArray(double[][]::new);
        AudioFiles.write(folder.resolve("padded.wav"), new Audio(rateHz, padded), SampleFormat.F32);

        double[][] recorded = PipeWireRig.play(
                exported.resolve("pipewire.conf"), folder.resolve("padded.wav"), rateHz, positions, folder);

        double[][] expected = Exports.render(chain, input);
        int lag = Taps.peakIndex(recorded[0]) - Taps.peakIndex(expected[0]);
        assertEqualAfter(lag, recorded, expected);
    }

    private void assertFfmpegRenders(ProcessBuilder shell, double gainDb, int rateHz, int channels) {
        prepare("ffmpeg", AWKWARD + "\n", gainDb, rateHz, channels);
        assertFfmpegRenders(shell, rateHz);
    }

    private void assertFfmpegRenders(ProcessBuilder shell, int rateHz) {
        Path output = folder.resolve("out: " + AWKWARD + ".wav");
        shell.command("sh", exported.resolve("ffmpeg.sh").toString(), input.toString(), output.toString());
        Program run = Program.run(shell, new byte[0]);
        assertThat(run.status()).as(run.err()).isZero();

        double[][] actual = AudioFiles.read(output).channels();
        assertRendered(actual, rateHz);
        assertThat(actual[0]).hasSize(FRAMES + written(rateHz).frames() - 1);
    }

    private void prepare(String host, String name, double gainDb, int rateHz, int channels) {
        chain = Exports.asymmetric(folder, gainDb);
        input = folder.resolve("in " + AWKWARD + ".wav");
        exported = folder.resolve(name);
        ChannelLayout layout = channels == 1 ? ChannelLayout.MONO : ChannelLayout.STEREO;
        Exports.write(input, rateHz, layout, Exports.noise(layout, FRAMES));
        report = Exports.export(chain, host, exported);
        assertThat(report.forHost().get(0).headroomDb() > 0).isEqualTo(gainDb > 0);
    }

    /** The chain "wired" has four different paths on every port but the LFE, which is silent. */
    private void prepareSurround(String host, String layoutName, String chainName) {
        ChannelLayout layout = ChannelLayout.parse(layoutName);
        chain = chainName.equals("wired")
                ? Exports.surround(folder, false)
                : Exports.ENGINE.chains().open(chainName);
        input = Exports.write(folder.resolve("in " + AWKWARD + ".wav"), 48000, layout, Exports.noise(layout, FRAMES));
        exported = folder.resolve(AWKWARD);
        report = Exports.export(chain, Host.named(host), layout, exported, 48000);
        assertThat(report.forHost().get(0).headroomDb()).isPositive();
    }

    private Chain echoChain(int frames) {
        double[] taps = new double[frames];
        taps[0] = 0.5;
        taps[frames - 1] = 0.25;
        Path file = folder.resolve(frames + ".wav");
        AudioFiles.write(file, new Audio(96000, new double[][] {taps}), SampleFormat.F32);
        return Chain.of("echo", Node.of("echo", "convolver").with("file", JsonTrees.of(file)));
    }

    private ExportReport.Written written(int rateHz) {
        return report.files().stream()
                .filter(file -> file.rateHz() == rateHz)
                .findFirst()
                .orElseThrow();
    }

    private void assertRendered(double[][] actual, int rateHz) {
        assertEqualAfter(written(rateHz).latencyFrames(), actual, Exports.render(chain, input));
    }

    private void assertEqualAfter(int lagFrames, double[][] actual, double[][] rendered) {
        Exports.assertEqual(actual, rendered, report.forHost().get(0).headroomDb(), lagFrames, COMPARED_FRAMES);
    }

    private static byte[] interleaved(double[][] channels, int frames) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * channels.length * frames).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < channels[0].length; i++) {
            for (double[] channel : channels) {
                bytes.putFloat((float) channel[i]);
            }
        }
        return bytes.array();
    }

    private static double[][] stereo(byte[] raw) {
        FloatBuffer floats = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        double[][] stereo = new double[2][floats.limit() / 2];
        for (int i = 0; i < 2 * stereo[0].length; i++) {
            stereo[i % 2][i / 2] = floats.get(i);
        }
        return stereo;
    }
}
