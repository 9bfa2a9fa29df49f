package dev.pinna.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.engine.chain.Chain;
import dev.pinna.export.host.Host;
import dev.pinna.formats.audio.Audio;
import dev.pinna.formats.audio.AudioFiles;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.SampleFormat;
import dev.pinna.testkit.Needs;
import dev.pinna.testkit.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ffmpeg script does with films, and with sound in another layout than its own. */
class FfmpegScriptTest {
    private static final int FRAMES = 12_000;

    @TempDir
    Path folder;

    private Chain chain;
    private ExportReport report;

    @BeforeEach
    void wireEveryPort() {
        chain = Exports.surround(folder, true);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 8})
    void aFilmKeepsAllElseAndItsSoundIsInTime(int version) throws IOException {
        export("5.1");
        Path sound = noise("5.1");
        Path film = film(sound);
        Path output = folder.resolve("-out: " + Exports.AWKWARD + ".MKV");

        Program run = run(version, film, output);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(packets(output)).isEqualTo(packets(film));
        assertThat(Program.run("ffprobe", output).err())
                .contains("A film", "First chapter", "(deu): Audio", "(fra): Subtitle");
        Path heard = folder.resolve("heard.wav");
        Program.run("ffmpeg", "-i", output, "-af", "aresample=async=1:first_pts=0", "-c:a", "pcm_f32le", heard);
        assertThat(report.files().get(0).latencyFrames()).isGreaterThan(400);
        // The film's sound starts a quarter of a second after its picture.
        assertRendered(heard, sound, 12_000);
    }

    @Test
    void subtitlesChangeTheirKindWithTheContainerAndWhatIsLeftOutIsSaid() throws IOException {
        export("stereo");
        Path mp4 = folder.resolve("out.mp4");
        Path mkv = folder.resolve("back.mkv");

        assertThat(run(5, film(noise("stereo")), mp4).status()).isZero();
        assertThat(run(5, mp4, mkv).status()).isZero();

        assertThat(Program.run("ffprobe", mkv).err()).contains("Video: mpeg4", "Subtitle: subrip", "First chapter");
        assertThat(run(5, mkv, folder.resolve("out.wav")).err()).contains("only the sound is written");
    }

    @ParameterizedTest
    @CsvSource({"5.1(side), 5.1(back)", "5.1(back), 5.1(side)", "7.1, stereo", "7.1, mono", "7.1.4, 7.0"})
    void soundWithSomeOfItsChannelsPlaysAsPinnaRendersIt(String exported, String played) {
        export(exported);
        Path input = noise(played);
        Path output = folder.resolve("out.wav");

        assertThat(run(5, input, output).err()).doesNotContain(input.toString());

        assertRendered(output, input, report.files().get(0).latencyFrames());
    }

    @Test
    void aScriptForSevenLoudspeakersPlaysTheLonePairFromItsSidesAndSaysSo() {
        export("7.1");
        Path output = folder.resolve("out.wav");

        assertThat(run(5, noise("5.1(back)"), output).err()).contains("110 degrees");

        double[][] six = Exports.noise(ChannelLayout.SURROUND_5_1, FRAMES);
        double[][] eight = {six[0], six[1], six[2], six[3], new double[FRAMES], new double[FRAMES], six[4], six[5]};
        Path same = Exports.write(folder.resolve("same.wav"), 48000, ChannelLayout.SURROUND_7_1, eight);
        assertRendered(output, same, report.files().get(0).latencyFrames());
    }

    @ParameterizedTest
    @CsvSource({"stereo, 5.1, FC", "5.1, 7.1, BL", "7.1, 6.1, BC"})
    void aChannelThatItLacksIsRefused(String exported, String played, String channel) {
        export(exported);

        Program run = run(5, noise(played), folder.resolve("out.wav"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("lacks its channel " + channel, "--channels");
        assertThat(folder.resolve("out.wav")).doesNotExist();
    }

    @Test
    void anotherTrackCanBeChosenAndACoverIsNoFilm() {
        export("stereo");
        Path sound = noise("stereo");
        Path song = folder.resolve("song.mka");
        Path output = folder.resolve("out.flac");
        Path cover = folder.resolve("cover.png");
        Program.run("ffmpeg", "-f", "lavfi", "-i", "testsrc=s=16x16", "-frames", 1, cover);
        Program.run(
                "ffmpeg",
                "-f",
                "lavfi",
                "-i",
                "sine=d=0.1",
                "-i",
                sound,
                "-map",
                0,
                "-map",
                1,
                "-c:a",
                "pcm_f32le",
                "-attach",
                cover,
                "-metadata:s:t",
                "mimetype=image/png",
                song);

        assertThat(run(5, song, folder.resolve("first.wav")).err()).contains("only the first audio track");
        Program.run("sh", folder.resolve("o/ffmpeg.sh"), song, output, 2);

        assertRendered(output, sound, report.files().get(0).latencyFrames());
        assertThat(Program.run("ffprobe", output).err()).contains("attached pic");
    }

    @Test
    void channelsWithoutNamesAreTakenAsItsOwnOnlyIfTheyAreAsMany() {
        export("7.1");
        Path input = folder.resolve("bare.wav");
        Path output = folder.resolve("out.wav");

        AudioFiles.write(input, new Audio(48000, Exports.noise(ChannelLayout.SURROUND_5_1, FRAMES)), SampleFormat.F32);
        assertThat(run(5, input, output).err()).contains("does not say what its 6 channels are");
        assertThat(output).doesNotExist();

        AudioFiles.write(input, new Audio(48000, Exports.noise(ChannelLayout.SURROUND_7_1, FRAMES)), SampleFormat.F32);
        assertThat(run(5, input, output).err()).contains("taken as FL FR FC LFE BL BR SL SR");
        assertRendered(output, noise("7.1"), report.files().get(0).latencyFrames());
    }

    private void export(String layout) {
        report = Exports.export(chain, Host.named("ffmpeg"), ChannelLayout.parse(layout), folder.resolve("o"), 48000);
    }

    private Path noise(String name) {
        ChannelLayout layout = ChannelLayout.parse(name);
        return Exports.write(folder.resolve("in.wav"), 48000, layout, Exports.noise(layout, FRAMES));
    }

    private Path film(Path sound) throws IOException {
        Files.writeString(folder.resolve("s.srt"), "1\n00:00:00,100 --> 00:00:00,400\nHello\n");
        Files.writeString(
                folder.resolve("m.txt"),
                ";FFMETADATA1\ntitle=A film\n[CHAPTER]\nTIMEBASE=1/1000\nSTART=0\nEND=400\ntitle=First chapter\n");
        String command = "ffmpeg -f lavfi -i testsrc=d=0.6:s=32x32 -itsoffset 0.25 -i " + sound.getFileName()
                + " -i s.srt -i m.txt -map 0 -map 1 -map 2 -map_metadata 3 -metadata:s:a language=deu"
                + " -metadata:s:s language=fra -c:v mpeg4 -c:a wavpack -c:s srt film.mkv";
        Needs.program("ffmpeg");
        Program run = Program.run(new ProcessBuilder(command.split(" ")).directory(folder.toFile()), new byte[0]);
        assertThat(run.status()).as(run.err()).isZero();
        return Files.move(folder.resolve("film.mkv"), folder.resolve("film: " + Exports.AWKWARD + ".mkv"));
    }

    private Program run(int version, Path input, Path output) {
        ProcessBuilder shell = Exports.shellWithFfmpeg(version);
        shell.command("sh", folder.resolve("o/ffmpeg.sh").toString(), input.toString(), output.toString());
        return Program.run(shell, new byte[0]);
    }

    /** The time and the hash of every packet of video and subtitles. */
    private static List<String> packets(Path film) {
        List<String> packets = Program.run(
                        "ffmpeg", "-i", film, "-map", "v", "-map", "s", "-c", "copy", "-f", "framemd5", "-")
                .text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertThat(packets).hasSize(16);
        return packets;
    }

    private void assertRendered(Path output, Path input, int lagFrames) {
        double headroomDb = report.forHost().get(0).headroomDb();
        Exports.assertEqual(
                AudioFiles.read(output).channels(), Exports.render(chain, input), headroomDb, lagFrames, FRAMES);
    }
}
