package dev.pinna.engine.render;

import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.audio.Music;
import dev.pinna.formats.audio.SampleFormat;
import java.util.Optional;

/**
 * How to render.
 *
 * @param tail whether to go on past the input's end until the chain has rung out
 * @param format empty for each file type's default: f32 in WAV, s24 in FLAC
 * @param matchLoudness whether to bring each output to the BS.1770 loudness of its input
 * @param layout in place of the files' own; see {@link Music#open}
 */
public record RenderOptions(
        boolean tail, Optional<SampleFormat> format, boolean matchLoudness, Optional<ChannelLayout> layout) {
    public static final RenderOptions DEFAULT = new RenderOptions(false, Optional.empty(), false);

    /** For files in their own layouts. */
    public RenderOptions(boolean tail, Optional<SampleFormat> format, boolean matchLoudness) {
        this(tail, format, matchLoudness, Optional.empty());
    }
}
