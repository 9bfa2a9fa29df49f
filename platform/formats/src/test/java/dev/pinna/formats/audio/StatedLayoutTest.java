package dev.pinna.formats.audio;

import static dev.pinna.formats.Samples.refusal;
import static dev.pinna.formats.audio.ChannelLayout.SURROUND_5_1;
import static dev.pinna.formats.audio.ChannelLayout.SURROUND_7_1;
import static dev.pinna.formats.audio.Tones.ffmpeg;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.formats.Samples;
import dev.pinna.testkit.Program;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatedLayoutTest {
    private static final int MASK_AT = 40;
    private static final int GUID_TAIL_AT = 48;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.wav, S24, 7.1, 7.1", "a.wav, F32, 5.1, 5.1(side)", "a.flac, S16, 7.1(wide), 7.1(wide)"})
    void ffmpegReadsTheLayoutThatIsWritten(String name, SampleFormat format, String layout, String ffmpegsName) {
        ChannelLayout written = ChannelLayout.parse(layout);
        Audio audio = Samples.chirps(48_000, written.channelCount(), 1001);
        Path file = folder.resolve(name);
        AudioFiles.write(file, audio, format, Optional.of(written));

        Program decoded = Program.run("ffmpeg", "-guess_layout_max", 0, "-i", file, "-f", "f64be", "-");
        assertThat(decoded.err()).contains("Hz, " + ffmpegsName + ",");
        assertThat(Samples.largestError(audio, decoded.out())).isLessThan(1e-4);
        assertThat(layoutOf(file)).contains(written);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x3, 0x63F, 0x8000_001F})
    void aMaskThatDoesNotNameEachChannelGivesNoLayout(int mask) throws IOException {
        byte[] bytes = ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(mask)
                .array();
        assertThat(layoutOf(patch(tones(SURROUND_5_1), MASK_AT, bytes))).isEmpty();
    }

    @Test
    void bFormatHasNoSpeakers() throws IOException {
        byte[] guid = HexFormat.of().parseHex("2107d3118644c8c1ca000000");
        assertThat(layoutOf(patch(tones(ChannelLayout.parse("4.0")), GUID_TAIL_AT, guid)))
                .isEmpty();
    }

    @Test
    void theSpokenFilesHaveTheLayoutsInTheirNames() throws IOException {
        for (Path file : Samples.data("surround", ".*flac")) {
            assertThat(file.toString()).endsWith("(" + layoutOf(file).orElseThrow() + ").flac");
        }
    }

    @ParameterizedTest
    @CsvSource({"0x0107, FL+FR+FC+BC", "0X00000000107, FL+FR+FC+BC", "0x0,", "0x3,", "quad,"})
    void aFlacCommentOverridesTheDefault(String mask, String expected) {
        Path file = Tones.write(folder.resolve("a.flac"), ChannelLayout.parse("4.0"), 0.01);
        Program.run("metaflac", "--set-tag=WaveFormatExtensible_channel_mask=" + mask, file);
        assertThat(layoutOf(file)).isEqualTo(Optional.ofNullable(expected).map(ChannelLayout::parse));
    }

    @ParameterizedTest
    @CsvSource({
        "a.ac3, 5.1, ac3",
        "a.eac3, 5.1, eac3",
        "a.dts, 5.1, dca",
        "a.thd, 5.1, truehd",
        "a.m4a, 7.1, aac",
        "a.opus, 7.1, libopus",
        "a.ogg, 5.1(back), libvorbis",
        "a.w64, 7.1.4, pcm_s16le",
        "a.aiff, 5.1, pcm_s16be",
        "a.caf, 5.1, pcm_s16be",
        "a.mov, 5.1, pcm_s16le"
    })
    void channelsArriveInWavOrder(String name, String layoutName, String codec) throws IOException {
        ChannelLayout layout = ChannelLayout.parse(layoutName);
        Path encoded = ffmpeg("-i", tones(layout), "-strict -2 -c:a " + codec, folder.resolve(name));

        try (DecodingReader reader = AudioFiles.openDecoding(Files.move(encoded, folder.resolve("nameless")))) {
            assertThat(reader.info().layout().map(ChannelLayout::name)).contains(layout.name());
            Tones.assertInPlace(reader.readAll(Tones.RATE_HZ), layout, 0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.aiff", "a.w64", "a.mka"})
    void ffmpegsGuessIsNotTaken(String name) {
        assertThat(layoutOf(ffmpeg("-guess_layout_max 0 -i", unnamed(6), "-c:a pcm_s16le", folder.resolve(name))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.caf", "a.mov"})
    void applesFilmOrderIsNotTakenForWavOrder(String name) throws IOException {
        Path file = ffmpeg("-i", tones(SURROUND_5_1), "-c:a pcm_s16be", folder.resolve(name));
        int wavOrder = Files.readString(file, StandardCharsets.ISO_8859_1).indexOf("\0y\0\6");
        assertThat(layoutOf(patch(file, wavOrder, new byte[] {0, 123}))).isEmpty();
    }

    @Test
    void aGivenLayoutOverridesOnlyAFileOfItsSize() {
        Optional<ChannelLayout> given = Optional.of(ChannelLayout.parse("6.0"));
        try (Music unnamed = Music.open(unnamed(6), given);
                Music six = Music.open(tones(SURROUND_5_1), given);
                Music eight = Music.open(tones(SURROUND_7_1), given)) {
            assertThat(List.of(unnamed.layout(), six.layout(), eight.layout()))
                    .containsExactly(given.get(), given.get(), SURROUND_7_1);
        }
    }

    @Test
    void musicOfAnUnknownLayoutIsRefusedWithWhatToPass() {
        refusal(() -> Music.open(unnamed(6), Optional.empty())).contains("unnamed.wav", "--channels 5.1");
        refusal(() -> Music.open(unnamed(6), Optional.of(SURROUND_7_1))).contains("7.1 has 8");
        refusal(() -> Music.open(unnamed(14), Optional.empty())).contains("No usual layout");
    }

    private Path tones(ChannelLayout layout) {
        return Tones.write(folder.resolve(layout + ".wav"), layout, 0.3);
    }

    private Path unnamed(int channels) {
        AudioFiles.write(folder.resolve("unnamed.wav"), Samples.chirps(48_000, channels, 1000), SampleFormat.S16);
        return folder.resolve("unnamed.wav");
    }

    private static Optional<ChannelLayout> layoutOf(Path file) {
        return AudioSummary.of(file).info().layout();
    }

    private static Path patch(Path file, int at, byte[] bytes) throws IOException {
        return Files.write(
                file, ByteBuffer.wrap(Files.readAllBytes(file)).put(at, bytes).array());
    }
}
