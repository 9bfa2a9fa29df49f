package dev.pinna.export;

import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.List;
import java.util.Optional;

/** What an export is for: a {@link PlainFile}, or a {@link dev.pinna.export.host.Host}. */
public interface Target {
    String id();

    String label();

    /** The default rates. */
    List<Integer> usualRatesHz();

    default ChannelLayout usualChannels() {
        return ChannelLayout.STEREO;
    }

    boolean takes(ChannelLayout channels);

    /** If it has no place for the LFE channel's response, a notice of what becomes of that channel. */
    default Optional<String> lfeNotice() {
        return Optional.empty();
    }

    /** Whether it keeps the sound in time with a picture, whatever the latency. */
    default boolean removesLatency() {
        return false;
    }

    static boolean hasFrontPair(ChannelLayout channels) {
        return channels.has(Channel.FL) && channels.has(Channel.FR);
    }
}
