package dev.pinna.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinna.cli.Pinna;
import dev.pinna.dsp.Convolution;
import dev.pinna.dsp.Taps;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.AudioSummary;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A set that is measured with files, as with a receiver. */
class MeasureSetTest {
    private static final int RATE_HZ = 16_000;
    private static final int FAR_EAR_FRAMES = 6;

    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource({"5.1, 12", "7.1, 14", "7.1.4, 24"})
    void theConvolverPlaysEachChannelFromItsOwnLoudspeaker(String name, int channels) {
        ChannelLayout layout = ChannelLayout.parse(name);
        List<Channel> speakers = layout.channels();
        Path sweep = sweep("--channels", name);
        assertThat(AudioSummary.of(sweep).info().layout()).contains(layout);

        JsonNode json =
                Pinna.json(deconvolve(sweep, record(AudioFiles.read(sweep).channels(), speakers), name));
        assertThat(json.get("accepted").asBoolean()).isTrue();
        assertThat(json.get("channels").asInt()).isEqualTo(channels);
        assertThat(json.get("notices")).isEmpty();

        int apart = 2000;
        double[][] clicks = new double[speakers.size()][apart * speakers.size()];
        IntStream.range(0, clicks.length).forEach(i -> clicks[i][i * apart] = 0.5);
        AudioFiles.write(
                folder.resolve("clicks.wav"), new Audio(RATE_HZ, clicks), SampleFormat.F32, Optional.of(layout));
        Pinna.ok(
                "render",
                folder.resolve("clicks.wav"),
                folder.resolve("ears.wav"),
                "--chain",
                folder.resolve("set.wav"));
        double[][] ears = AudioFiles.read(folder.resolve("ears.wav")).channels();
        int onset = Taps.peakIndex(Taps.slice(ears[0], 0, apart));
        double gain = ears[0][onset] / response(Channel.FL, 0)[0];
        for (int i = 0; i < clicks.length; i++) {
            for (int ear = 0; ear < 2; ear++) {
                double[] expected = response(speakers.get(i) == Channel.LFE ? Channel.FC : speakers.get(i), ear);
                double[] heard =
                        Taps.scale(Taps.slice(ears[ear], i * apart + onset, i * apart + onset + 1000), 1 / gain);
                assertThat(Taps.peak(Taps.subtract(heard, expected)))
                        .as("%s at ear %d", speakers.get(i), ear)
                        .isLessThan(0.005);
            }
        }
    }

    @Test
    void aSweepOfASetNeedsItsLayout() {
        Path sweep = sweep("--channels", "5.1");

        assertThat(Pinna.refusal(
                        "measure",
                        "deconvolve",
                        "--played",
                        sweep,
                        "--recorded",
                        sweep,
                        "--out",
                        folder.resolve("ir.wav")))
                .contains("add --channels 5.1");
    }

    @Test
    void aMonoSweepIsTakenInTheOrderOfTurningAndMustComeOnceForEach() {
        Path sweep = sweep("--speakers", 1);
        double[] once = AudioFiles.read(sweep).channels()[0];
        double[][] played = new double[3][];
        Arrays.setAll(played, i -> Taps.delay(once, i * i * RATE_HZ));
        Path recorded = record(played, List.of(Channel.FC, Channel.FL, Channel.FR));

        assertThat(Pinna.refusal(deconvolve(sweep, recorded, "5.1")))
                .contains("should hold 5 sweeps", "holds 3, at 0.3, 1.3, 4.3 s");
        assertThat(Pinna.json(deconvolve(sweep, recorded, "3.0", "--turning")).get("notices"))
                .isEmpty();
        assertThat(Taps.peak(AudioFiles.read(folder.resolve("set.wav")).channels()[4]))
                .isCloseTo(response(Channel.FC, 0)[0], within(0.005));
    }

    @Test
    void whatCannotWorkIsRefusedBeforeAnySound() {
        Path out = folder.resolve("set.wav");
        assertThat(Pinna.refusal("measure", "record", "--out", out, "--turning"))
                .contains("--channels");
        assertThat(Pinna.refusal("measure", "record", "--out", out, "--channels", "mono"))
                .contains("front left");
        assertThat(Pinna.run("measure", "record", "--out", out, "--channels", "5.1", "--turning")
                        .err())
                .contains("face the loudspeaker", "Pass --countdown");
        assertThat(Pinna.refusal("measure", "record", "--out", folder.resolve("set.flac"), "--channels", "7.1"))
                .contains(".wav");
    }

    /** Its gain and its reflection tell each loudspeaker from the others. */
    private static double[] response(Channel speaker, int ear) {
        boolean far = speaker.label().endsWith(ear == 0 ? "right" : "left");
        double gain = (0.6 - 0.02 * speaker.ordinal()) * (far ? 0.5 : 1);
        double[] near =
                Taps.add(new double[] {gain}, Taps.delay(new double[] {0.3 * gain}, 100 + 10 * speaker.ordinal()));
        return Taps.delay(near, far ? FAR_EAR_FRAMES : 0);
    }

    private Path sweep(String option, Object value) {
        Pinna.ok("measure", "sweep", folder.resolve("sweep.wav"), "--seconds", 0.5, "--rate", RATE_HZ, option, value);
        return folder.resolve("sweep.wav");
    }

    private Path record(double[][] played, List<Channel> speakers) {
        double[][] ears = {new double[6 * RATE_HZ], new double[6 * RATE_HZ]};
        for (int i = 0; i < played.length; i++) {
            for (int ear = 0; ear < 2; ear++) {
                ears[ear] = Taps.add(
                        ears[ear], Taps.delay(Convolution.of(played[i], response(speakers.get(i), ear)), 5000 + 7 * i));
            }
        }
        int frames = Math.min(ears[0].length, ears[1].length);
        Arrays.setAll(ears, ear -> Taps.slice(ears[ear], 0, frames));
        AudioFiles.write(folder.resolve("take.wav"), new Audio(RATE_HZ, ears), SampleFormat.S24);
        return folder.resolve("take.wav");
    }

    private Object[] deconvolve(Path played, Path recorded, String layout, String... more) {
        return Stream.concat(
                        Stream.<Object>of(
                                "measure",
                                "deconvolve",
                                "--played",
                                played,
                                "--recorded",
                                recorded,
                                "--out",
                                folder.resolve("set.wav"),
                                "--channels",
                                layout),
                        Stream.of(more))
                .toArray();
    }
}
