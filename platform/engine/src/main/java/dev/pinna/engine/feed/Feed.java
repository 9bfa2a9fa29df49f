package dev.pinna.engine.feed;

import dev.pinna.api.InputPort;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.Optional;
import java.util.Set;

/** A source of sound while it plays. The audio thread reads it; any thread may ask about it or close it. */
public interface Feed extends PortSource {
    Feed SILENCE = (block, frames) -> {};

    /** Called by the audio thread in place of {@link #read} while playback is paused. */
    default void idle() {}

    default Optional<Track> track() {
        return Optional.empty();
    }

    /** That of what is sounding now. */
    default ChannelLayout layout() {
        return ChannelLayout.STEREO;
    }

    /** The ports of what is sounding now, and of what is about to. */
    default Set<InputPort> ports() {
        return layout().ports();
    }

    /** The one channel that sounds, in a walk round the loudspeakers. */
    default Optional<Channel> soloChannel() {
        return Optional.empty();
    }

    default boolean hasEnded() {
        return false;
    }

    /** How often it had nothing to give in time. */
    default long dropouts() {
        return 0;
    }

    default int latencyFrames() {
        return 0;
    }

    /** Frees its thread and its file or device. What it holds can still be read, to fade it out. */
    default void close() {}
}
