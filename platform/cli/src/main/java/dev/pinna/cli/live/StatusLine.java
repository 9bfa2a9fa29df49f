package dev.pinna.cli.live;

import dev.pinna.cli.frame.Units;
import dev.pinna.engine.feed.Track;
import dev.pinna.engine.live.ChainStatus;
import dev.pinna.engine.player.PlayerStatus;
import dev.pinna.engine.player.Programme;
import dev.pinna.engine.tracker.TrackerStatus;
import dev.pinna.formats.text.Numbers;
import java.util.Locale;
import java.util.Optional;

/** A player's state in words. */
final class StatusLine {
    private StatusLine() {}

    /** What matters most comes first, since the line may be cut. */
    static String of(PlayerStatus status, Programme programme, double volumeDb, Optional<TrackerStatus> tracker) {
        return (status.paused() ? "paused  " : "")
                + "[" + status.heard().side().label() + "]  "
                + (status.isFadingIn() ? "RISING by " + Numbers.fixed(status.heldBackDb(), 0) + " dB  " : "")
                + (status.isLimiting() ? "LIMITING  " : "")
                + (status.heard().problem().isPresent() ? "PROBLEM  " : "")
                + tracker.map(now -> head(now) + "  ").orElse("")
                + "vol " + Numbers.fixed(volumeDb, 0) + " dB  load " + Numbers.fixed(100 * status.load(), 0)
                + "%  dropouts " + status.dropouts() + "  "
                + status.soloChannel()
                        .map(channel -> channel.label().toUpperCase(Locale.ROOT) + "  ")
                        .orElse(status.layout().isSurround() ? status.layout() + "  " : "")
                + status.track().map(StatusLine::place).orElseGet(programme::label);
    }

    static String device(PlayerStatus status) {
        return "Playing on " + status.device().deviceName() + ", "
                + status.device().rateHz() + " Hz, " + status.device().bits() + " bits; latency "
                + Numbers.fixed(status.latencyMs(), 0) + " ms";
    }

    static String side(ChainStatus heard) {
        return "Hearing " + heard.side().label() + ": " + heard.chainName()
                + (heard.matchDb() == 0 ? "" : ", matched by " + Units.db(heard.matchDb()));
    }

    private static String head(TrackerStatus tracker) {
        return switch (tracker.state()) {
            case WAITING -> "NO TRACKER YET";
            case LOST -> "TRACKER LOST";
            case TRACKING ->
                tracker.calibrating()
                        ? "TURN LEFT NOW"
                        : String.format(Locale.ROOT, "yaw %+4d°", Math.round(tracker.yawDeg()));
        };
    }

    private static String place(Track track) {
        return track.clock() + "  " + track.file().getFileName();
    }
}
