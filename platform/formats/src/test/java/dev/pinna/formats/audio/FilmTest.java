package dev.pinna.formats.audio;

import static dev.pinna.formats.Samples.refusal;
import static dev.pinna.formats.audio.ChannelLayout.STEREO;
import static dev.pinna.formats.audio.ChannelLayout.SURROUND_5_1;
import static dev.pinna.formats.audio.Tones.ffmpeg;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilmTest {
    private static final String PICTURE = "-f lavfi -i color=s=16x16:d=0.5";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.mp4", "a.m2ts", "a.vob", "a.avi"})
    void theDefaultTrackIsTakenAndTheOtherIsNamed(String name) {
        Path film = ffmpeg(
                PICTURE + " -i",
                tones(STEREO),
                "-i",
                tones(SURROUND_5_1),
                "-map 0 -map 1 -map 2 -c:a ac3 -disposition:a:0 0 -disposition:a:1 default",
                folder.resolve(name));

        try (DecodingReader reader = AudioFiles.openDecoding(film)) {
            assertThat(reader.info().layout()).contains(SURROUND_5_1);
            Tones.assertInPlace(reader.readAll(Tones.RATE_HZ), SURROUND_5_1, 0.2);
            assertThat(reader.notices())
                    .singleElement()
                    .asString()
                    .contains(name, "2 audio tracks", "other (ac3, stereo)");
        }
        assertThat(AudioFiles.looksLikeAudio(film)).as("counts in a folder").isFalse();
    }

    @Test
    void aSilentFilmSaysSo() {
        refusal(() -> AudioFiles.open(ffmpeg(PICTURE, folder.resolve("a.mkv")))).contains("holds no audio");
    }

    @Test
    void aBroadcastThatOpensInStereoKeepsItsSurround() throws IOException {
        byte[] stereo = Files.readAllBytes(ac3(STEREO));
        Path file = Files.write(folder.resolve("broadcast"), stereo);
        Files.write(file, Files.readAllBytes(ac3(SURROUND_5_1)), StandardOpenOption.APPEND);
        Files.write(file, stereo, StandardOpenOption.APPEND);

        try (DecodingReader reader = AudioFiles.openDecoding(file)) {
            Audio audio = reader.readAll(2 * Tones.RATE_HZ);
            Tones.assertInPlace(audio, SURROUND_5_1, 0.7);
            assertThat(Arrays.stream(audio.channels()).flatMap(samples -> Tones.heard(samples, 0.2).stream()))
                    .containsExactly(Channel.FL, Channel.FR);
            assertThat(reader.notices()).singleElement().asString().contains("change on the way");
            Seeking.check(file, audio);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ac3", "aac"})
    void aDamagedPacketCostsNeitherTheFilmNorItsTiming(String codec) throws IOException {
        Path film = ffmpeg(PICTURE + " -i", tones(SURROUND_5_1), "-c:a " + codec, folder.resolve("a.mkv"));
        Path damaged = ffmpeg("-i", film, "-c copy -bsf:a noise=amount=between(n\\,4\\,11)*9", folder.resolve("b.mkv"));

        AudioSummary summary = AudioSummary.of(damaged);
        assertThat(summary.info().frames())
                .isCloseTo(AudioSummary.of(film).info().frames(), within(Tones.RATE_HZ / 10L));
        assertThat(Arrays.stream(summary.peakDb()).max().orElseThrow()).isLessThan(-14);
        assertThat(summary.notices()).singleElement().asString().contains("damaged");
    }

    /** The sound starts after the picture, and has a click every 9.6 s. */
    @ParameterizedTest
    @ValueSource(strings = {"a.mkv", "a.ts"})
    void aLongFilmIsEnteredByItsTimeStamps(String name) throws IOException {
        Path sound =
                ffmpeg("-f lavfi -i aevalsrc=eq(n\\,32000):s=32000:d=9.6 -c:a ac3 -b:a 32k", folder.resolve("a.ac3"));
        Files.writeString(sound, Files.readString(sound, ISO_8859_1).repeat(134), ISO_8859_1);
        Path film = ffmpeg(
                "-f lavfi -i color=s=16x16:r=1:d=1290 -itsoffset 0.3 -i",
                sound,
                "-c:v mpeg4 -c:a copy",
                folder.resolve(name));
        int click = 32_000 + 256;

        try (AudioReader reader = AudioFiles.open(film)) {
            assertThat(reader.durationS().orElseThrow()).isCloseTo(1290, within(5.0));
            reader.seek(131 * 307_200L + click - 1000);
            float[][] read = new float[1][2000];
            assertThat(reader.read(read, 2000)).isEqualTo(2000);
            int peak = 0;
            for (int i = 0; i < 2000; i++) {
                peak = read[0][i] > read[0][peak] ? i : peak;
            }
            assertThat(peak).isCloseTo(1000, within(32));
            reader.seek(2000L * 32_000);
            assertThat(reader.read(read, 2000)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"ac3, spdif", "dca, dts"})
    void aBitstreamThatPosesAsStereoIsNeverPlayedAsNoise(String codec, String packing) {
        Path packed = ffmpeg(
                "-i", tones(SURROUND_5_1), "-strict -2 -c:a " + codec + " -f " + packing, folder.resolve("packed"));
        Path wav = ffmpeg("-f s16le -ar 48000 -ac 2 -i", packed, folder.resolve("a.wav"));
        Path flac = ffmpeg("-f s16le -ar 48000 -ac 2 -i", packed, "-af adelay=1000:all=1", folder.resolve("a.flac"));

        Tones.assertInPlace(AudioFiles.read(wav), SURROUND_5_1, 0.2);
        refusal(() -> AudioFiles.open(flac)).contains("a.flac", "loud noise");
    }

    private Path tones(ChannelLayout layout) {
        return Tones.write(folder.resolve(layout + ".wav"), layout, 0.5);
    }

    private Path ac3(ChannelLayout layout) {
        return ffmpeg("-i", tones(layout), "-b:a 384k", folder.resolve(layout + ".ac3"));
    }
}
