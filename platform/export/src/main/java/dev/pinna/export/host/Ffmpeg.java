package dev.pinna.export.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinna.api.InputPort;
import dev.pinna.export.ImpulseResponse;
import dev.pinna.formats.audio.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A script, because the options that give afir unit gain differ by version, and much depends on the input. */
final class Ffmpeg implements MatrixHost {
    @Override
    public Facts facts() {
        return new Facts("ffmpeg", "FFmpeg", MUSIC_RATES_HZ, ANY_HEADROOM_DB);
    }

    @Override
    public boolean removesLatency() {
        return true;
    }

    @Override
    public String pack(HostSetup setup, HostFiles files) {
        StringBuilder rates = new StringBuilder();
        for (ImpulseResponse response : setup.responses()) {
            files.addPairs(setup.stem(response) + ".wav", response);
            rates.append("  " + response.rateHz() + ") " + lengths(response) + " ;;\n");
        }
        rates.append("  *) rate=" + setup.firstRateHz() + " "
                + lengths(setup.responses().get(0)) + " ;;");
        files.addText(
                "ffmpeg.sh",
                template()
                        .replace("@STEM@", setup.stem())
                        .replace("@GAIN@", setup.linearGain())
                        .replace("@RATES@", rates)
                        .replace("@LAYOUT@", setup.channels().name())
                        .replace("@SPEAKERS@", setup.channelOrder())
                        .replace("@LONE_PAIR@", setup.channels().has(Channel.SL) ? "S" : "B")
                        .replace(
                                "@IS_LONE@",
                                String.valueOf(setup.channels().ports().contains(InputPort.SURROUND))));
        return """
                sh ffmpeg.sh IN OUT [TRACK]
                It needs ffmpeg and ffprobe on the PATH, and the WAV files beside it. It takes %s, and sound that has \
                only some of those channels. It picks the response by the input's rate, and resamples audio at any \
                other rate to %s Hz. The output keeps the tail, and for an audio file the latency.
                A film keeps its video, subtitles, chapters and tags, and the latency is removed. TRACK chooses one of \
                several audio tracks, counted from 1.
                """.formatted(setup.channels(), setup.firstRateHz());
    }

    /** ffmpeg's apad filter takes a length of 0 to mean endless padding. */
    private static String lengths(ImpulseResponse response) {
        return "latency=" + response.latencyFrames() + " tail=" + Math.max(1, response.frames() - 1);
    }

    private static String template() {
        try (InputStream in = Objects.requireNonNull(Ffmpeg.class.getResourceAsStream("ffmpeg.sh"))) {
            // A checkout on Windows may have changed the line ends.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
