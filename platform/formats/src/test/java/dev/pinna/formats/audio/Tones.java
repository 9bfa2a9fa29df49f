package dev.pinna.formats.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinna.testkit.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A different tone for each channel, by which a test knows where the channel went. */
final class Tones {
    static final int RATE_HZ = 48_000;
    private static final double LEVEL = 0.1;
    private static final int WINDOW_FRAMES = RATE_HZ / 10;

    private Tones() {}

    static Path write(Path file, ChannelLayout layout, double seconds) {
        double[][] channels = layout.channels().stream()
                .map(channel -> IntStream.range(0, (int) (seconds * RATE_HZ))
                        .mapToDouble(i -> LEVEL * Math.sin(phase(channel, i)))
                        .toArray())
                .toArray(double[][]::new);
        AudioFiles.write(file, new Audio(RATE_HZ, channels), SampleFormat.S16, Optional.of(layout));
        return file;
    }

    /** Runs ffmpeg on paths and on options that are separated by blanks, and gives the last path. */
    static Path ffmpeg(Object... arguments) {
        List<Object> words = new ArrayList<>(List.of("-y"));
        for (Object argument : arguments) {
            words.addAll(argument instanceof String options ? List.of(options.split(" ")) : List.of(argument));
        }
        Program.run("ffmpeg", words.toArray());
        return (Path) arguments[arguments.length - 1];
    }

    /** The tones that a channel holds at about their level, at a time. */
    static List<Channel> heard(double[] samples, double timeS) {
        return Arrays.stream(Channel.values())
                .filter(channel -> level(samples, (int) (timeS * RATE_HZ), channel) > LEVEL / 4)
                .toList();
    }

    static void assertInPlace(Audio audio, ChannelLayout layout, double timeS) {
        assertThat(Arrays.stream(audio.channels())
                        .map(samples -> heard(samples, timeS))
                        .toList())
                .isEqualTo(layout.channels().stream().map(List::of).toList());
    }

    private static double level(double[] samples, int start, Channel channel) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < WINDOW_FRAMES; i++) {
            real += samples[start + i] * Math.cos(phase(channel, i));
            imaginary += samples[start + i] * Math.sin(phase(channel, i));
        }
        return 2 * Math.hypot(real, imaginary) / WINDOW_FRAMES;
    }

    private static double phase(Channel channel, int frame) {
        return 2 * Math.PI * (channel == Channel.LFE ? 60 : 300 + 100 * channel.ordinal()) * frame / RATE_HZ;
    }
}
