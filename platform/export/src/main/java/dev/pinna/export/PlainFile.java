package dev.pinna.export;

import dev.pinna.formats.audio.ChannelLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A file of responses, with no configuration. Its id is also its extension. */
public enum PlainFile implements Target {
    WAV,
    SOFA;

    public static PlainFile of(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + SOFA.id()) ? SOFA : WAV;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return name();
    }

    @Override
    public List<Integer> usualRatesHz() {
        return List.of(48000);
    }

    /** A player takes the nearest direction of a SOFA file, so with the front pair alone a film's center is on one side. */
    @Override
    public ChannelLayout usualChannels() {
        return this == SOFA ? ChannelLayout.SURROUND_7_1 : ChannelLayout.STEREO;
    }

    @Override
    public boolean takes(ChannelLayout channels) {
        return this == WAV || Target.hasFrontPair(channels);
    }

    @Override
    public Optional<String> lfeNotice() {
        return this == SOFA
                ? Optional.of("a SOFA file has no place for the LFE channel, so that is left to the player; ffmpeg and"
                        + " mpv pass it to both ears unfiltered")
                : Optional.empty();
    }
}
