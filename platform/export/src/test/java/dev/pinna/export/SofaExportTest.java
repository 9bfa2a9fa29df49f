package dev.pinna.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.api.Hrir;
import dev.pinna.engine.chain.Chain;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.sofa.SofaFiles;
import dev.pinna.testkit.Naive;
import dev.pinna.testkit.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SOFA files, opened by libmysofa, by netCDF and by Pinna's own reader. */
class SofaExportTest {
    private static final int FRAMES = 4000;

    @TempDir
    Path folder;

    /** sofalizer takes off 3 dB for each channel, passes the LFE by, and picks the nearest direction. */
    @ParameterizedTest
    @ValueSource(strings = {"stereo", "5.1(side)", "5.1(back)", "7.1", "7.1.4"})
    void ffmpegsSofalizerPlaysWhatPinnaRenders(String name) {
        ChannelLayout layout = ChannelLayout.parse(name);
        Chain chain = Exports.surround(folder, false);
        Path sofa = folder.resolve("chain.sofa");
        Path output = folder.resolve("out.wav");
        int latencyFrames = Exports.export(chain, PlainFile.SOFA, layout, sofa)
                .files()
                .get(0)
                .latencyFrames();
        double[][] noise = Exports.noise(layout, FRAMES);
        if (layout.isSurround()) {
            Arrays.fill(noise[3], 0);
        }
        Path input = Exports.write(folder.resolve("in.wav"), 48000, layout, noise);

        String filter = "sofalizer=sofa=" + sofa + ":normalize=0:gain=" + 3 * layout.channelCount();
        Program.run("ffmpeg", "-i", input, "-af", filter, "-c:a", "pcm_f32le", output);

        Exports.assertEqual(
                AudioFiles.read(output).channels(),
                Exports.render(chain, input),
                0,
                latencyFrames,
                FRAMES - latencyFrames);
    }

    @Test
    void everyReaderFindsTheLoudspeakersInTheirPlaces() throws IOException {
        Chain chain = Exports.surround(folder, true);
        Path sofa = folder.resolve("chain.sofa");
        Path pairs = folder.resolve("pairs.wav");
        ExportReport report = Exports.export(chain, PlainFile.SOFA, ChannelLayout.SURROUND_7_1_4, sofa);
        Exports.export(chain, PlainFile.WAV, ChannelLayout.parse(String.join("+", report.channels())), pairs);

        List<Hrir> read = SofaFiles.read(sofa).responses();
        assertThat(read)
                .extracting(Hrir::azimuthDeg)
                .containsExactly(30., -30., 0., 135., -135., 90., -90., 45., -45., 135., -135.);
        assertThat(read).extracting(Hrir::elevationDeg).containsExactly(0., 0., 0., 0., 0., 0., 0., 30., 30., 30., 30.);
        assertThat(Naive.errorDb(
                        read.get(10).taps().right(), AudioFiles.read(pairs).channels()[21]))
                .isLessThan(-140);
        assertThat(SofaFiles.describe(sofa).title()).startsWith(Exports.AWKWARD);
        assertThat(report.notices()).anyMatch(notice -> notice.contains("no place for the LFE"));

        assertThat(Program.run("mysofa2json", "-c", sofa).text())
                .contains("\"M\": 11", "\"DimensionNames\":[\"M\",\"R\",\"N\"]");
        assertThat(Program.run("ncdump", "-v", "SourcePosition,Data.SamplingRate", sofa)
                        .text())
                .contains("double Data.IR(M, R, N)", "225, 30, 1 ;", "Data.SamplingRate = 48000");
    }
}
