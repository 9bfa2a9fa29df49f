package dev.pinna.engine.player;

import dev.pinna.engine.device.Line;
import dev.pinna.engine.feed.Track;
import dev.pinna.engine.live.ChainStatus;
import dev.pinna.formats.audio.Channel;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.Optional;

/**
 * A player at one moment, while it has a device.
 *
 * @param track empty unless files are playing
 * @param layout of what is playing
 * @param soloChannel the one that sounds, in a walk round the loudspeakers
 * @param ended whether the playlist has run out; the chain may still ring
 * @param latencyMs from the source to the sound: the chain's, the limiter's and the buffers'
 * @param outputFrames the part of that which comes after the chain: the limiter's and the device's buffer
 * @param load the share of real time that the audio thread works
 * @param dropouts since the device was opened
 * @param limitingDb how far the safety limiter turns the level down: 0 or less
 * @param heldBackDb how far the level is turned down while a louder chain or song fades in: 0 or more
 */
public record PlayerStatus(
        Line.Format device,
        ChainStatus heard,
        Optional<Track> track,
        ChannelLayout layout,
        Optional<Channel> soloChannel,
        boolean paused,
        boolean ended,
        double latencyMs,
        int outputFrames,
        int blockFrames,
        double load,
        long dropouts,
        double limitingDb,
        double heldBackDb) {
    public boolean isFadingIn() {
        return heldBackDb > 1;
    }

    public boolean isLimiting() {
        return limitingDb < -0.1;
    }
}
