package dev.pinna.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pinna.dsp.Convolution;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.chain.Chain;
import dev.pinna.engine.chain.Node;
import dev.pinna.export.host.Host;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.testkit.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surround in plain files and for the hosts that cannot run here, against what Pinna renders. */
class SurroundExportTest {
    private static final int FRAMES = 4000;
    private static final int LFE = 3;

    @TempDir
    Path folder;

    private Chain chain;
    private Path input;

    @BeforeEach
    void wireEveryPort() {
        chain = Exports.surround(folder, true);
        input = folder.resolve("in.wav");
    }

    @Test
    void ffmpegsHeadphoneFilterPlaysThePlainFile() {
        Path pairs = folder.resolve("pairs.wav");
        Path output = folder.resolve("out.wav");
        ExportReport report = Exports.export(chain, PlainFile.WAV, ChannelLayout.SURROUND_7_1, pairs);
        noiseWithoutLfe(ChannelLayout.SURROUND_7_1);

        String filter = "[0][1]headphone=map=FL|FR|FC|LFE|BL|BR|SL|SR:hrir=multich:gain=24:size=16000";
        Program.run("ffmpeg", "-i", input, "-i", pairs, "-filter_complex", filter, "-c:a", "pcm_f32le", output);

        assertThat(report.channels()).containsExactly("FL", "FR", "FC", "LFE", "BL", "BR", "SL", "SR");
        assertRendered(AudioFiles.read(output).channels(), report);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.1", "6.1", "7.0", "7.1", "5.1.2", "7.1.4"})
    void theConvolverReadsThePlainFileBack(String name) {
        ChannelLayout layout = ChannelLayout.parse(name);
        Path pairs = folder.resolve("pairs.wav");
        ExportReport report = Exports.export(chain, PlainFile.WAV, layout, pairs);
        noise(layout);

        assertRendered(Exports.render(Exports.ENGINE.chains().open(pairs.toString()), input), report);
    }

    @ParameterizedTest
    @CsvSource({"5.1, true", "7.1, true", "7.1.4, false"})
    void equalizerApoSumsIntoTheFrontPairAndSilencesTheRest(String name, boolean withLfe) throws IOException {
        ChannelLayout layout = ChannelLayout.parse(name);
        chain = Exports.surround(folder, withLfe);
        ExportReport report = Exports.export(chain, Host.named("equalizer-apo"), layout, folder.resolve("o"), 48000);
        UnaryOperator<double[][]> device = Interpreters.equalizerApoDevice(folder.resolve("o"), 48000);

        double[][] played = device.apply(noise(layout));

        assertRendered(played, report);
        assertThat(Stream.of(played).skip(2)).allMatch(channel -> Taps.peak(channel) == 0);
        assertThat(device.apply(new double[][] {{1}, {2}}))
                .as("a stereo device")
                .isDeepEqualTo(new double[][] {{1}, {2}});
    }

    @ParameterizedTest
    @CsvSource({"5.1, true", "7.1, true", "7.1.4, false"})
    void camillaDspTakesEveryChannel(String name, boolean withLfe) throws IOException {
        ChannelLayout layout = ChannelLayout.parse(name);
        chain = Exports.surround(folder, withLfe);
        ExportReport report = Exports.export(chain, Host.named("camilladsp"), layout, folder.resolve("o"), 48000);

        assertRendered(
                Interpreters.camillaDspPipeline(folder.resolve("o"), 48000).apply(noise(layout)), report);
    }

    /** Each row gives HeSuVi's channel for the left and the right ear of each input in turn; the LFE has none. */
    @ParameterizedTest
    @CsvSource({
        "7.1, 0 1 8 7 6 13 - - 4 5 12 11 2 3 10 9",
        "5.1(side), 0 1 8 7 6 13 - - 2 3 10 9",
        "5.1(side), 0 1 8 7 6 13 - - 4 5 12 11"
    })
    void hesuviHasSevenLoudspeakers(String name, String order) {
        ChannelLayout layout = ChannelLayout.parse(name);
        ExportReport report = Exports.export(chain, Host.named("hesuvi"), layout, folder.resolve("o"), 48000);
        double[][] taps = AudioFiles.read(report.files().get(0).file()).channels();
        double[][] noise = noiseWithoutLfe(layout);

        double[][] ears = new double[2][0];
        String[] channels = order.split(" ", -1);
        for (int path = 0; path < channels.length; path++) {
            if (path / 2 != LFE) {
                ears[path % 2] = Taps.add(
                        ears[path % 2], Convolution.of(noise[path / 2], taps[Integer.parseInt(channels[path])]));
            }
        }

        assertRendered(ears, report);
        assertThat(report.notices()).anyMatch(notice -> notice.contains("no place for the LFE"));
    }

    @Test
    void theHeadroomIsForAllChannelsButInHesuviForTheFrontPair() {
        Chain wire = Chain.of("wire", Node.of("g", "gain"));

        ExportReport all =
                Exports.export(wire, Host.named("pipewire"), ChannelLayout.SURROUND_7_1, folder.resolve("a"), 48000);
        ExportReport front = Exports.export(wire, "hesuvi", folder.resolve("b"), 48000);

        // Each ear gets its front channel whole, and the center, a side and a back at -3 dB.
        assertThat(all.forHost().get(0).headroomDb()).isCloseTo(Db.ofGain(1 + 3 * Math.sqrt(0.5)), within(0.01));
        assertThat(all.notices()).anyMatch(notice -> notice.contains("all 8 channels") && notice.contains("9.89 dB"));
        assertThat(front.forHost().get(0).headroomDb()).isZero();
        assertThat(front.notices()).anyMatch(notice -> notice.contains("in HeSuVi by 9.89 dB"));
    }

    private double[][] noise(ChannelLayout layout) {
        double[][] noise = Exports.noise(layout, FRAMES);
        Exports.write(input, 48000, layout, noise);
        return noise;
    }

    private double[][] noiseWithoutLfe(ChannelLayout layout) {
        double[][] noise = Exports.noise(layout, FRAMES);
        Arrays.fill(noise[LFE], 0);
        Exports.write(input, 48000, layout, noise);
        return noise;
    }

    private void assertRendered(double[][] actual, ExportReport report) {
        int latencyFrames = report.files().get(0).latencyFrames();
        double headroomDb = report.forHost().stream()
                .mapToDouble(ExportReport.ForHost::headroomDb)
                .sum();
        Exports.assertEqual(actual, Exports.render(chain, input), headroomDb, latencyFrames, FRAMES - latencyFrames);
    }
}
