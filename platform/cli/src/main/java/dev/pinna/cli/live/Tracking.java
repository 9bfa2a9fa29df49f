package dev.pinna.cli.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinna.cli.frame.Result;
import dev.pinna.engine.json.JsonTrees;
import dev.pinna.engine.live.ChainSelection;
import dev.pinna.engine.player.PlayerStatus;
import dev.pinna.engine.tracker.HeadTracker;
import dev.pinna.engine.tracker.TrackerPort;
import dev.pinna.engine.tracker.TrackerReceiver;
import dev.pinna.engine.tracker.TrackerStatus;
import dev.pinna.engine.tracker.TrackingLatency;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Head tracking as a part of a live command. Without a tracker it changes nothing. */
final class Tracking implements AutoCloseable {
    /** For --json. What is not known yet is NaN, and is printed as null. */
    record Report(
            String protocol,
            String address,
            int port,
            String state,
            double rateHz,
            double yawDeg,
            boolean inverted,
            double latencyMs) {}

    private static final double WORTH_TELLING_MS = 2;

    private final Optional<HeadTracker> tracker;
    private final Optional<TrackerReceiver> receiver;
    private final Consumer<String> say;
    /** The first that was counted, so that an unsteady rate does not fill the screen. */
    private OptionalDouble countedHz = OptionalDouble.empty();

    private @Nullable TrackingLatency latency;
    private double toldMs;

    private Tracking(Optional<HeadTracker> tracker, Consumer<String> say) {
        this.tracker = tracker;
        this.say = say;
        receiver = tracker.map(TrackerReceiver::open);
    }

    static Tracking none(Consumer<String> say) {
        return new Tracking(Optional.empty(), say);
    }

    /** Opens the tracker's port. */
    static Tracking of(HeadTracker tracker, Consumer<String> say) {
        Tracking tracking = new Tracking(Optional.of(tracker), say);
        TrackerPort port = tracker.port();
        say.accept("note: listening for " + port.protocol().title() + " on " + port.place() + "; " + port.reach());
        return tracking;
    }

    ChainSelection turning(ChainSelection selection) {
        return tracker.map(selection::withYaw).orElse(selection);
    }

    Optional<TrackerStatus> status() {
        return tracker.map(HeadTracker::status);
    }

    void recentre() {
        withTracker(head -> say.accept(
                head.recentre()
                        ? "note: this is the front now"
                        : "note: no poses arrive, so the front stays as it was"));
    }

    void invert() {
        withTracker(head -> {
            boolean inverted = !head.status().inverted();
            head.setInverted(inverted);
            say.accept("note: the yaw is " + (inverted ? "inverted" : "not inverted"));
        });
    }

    void calibrate() {
        withTracker(HeadTracker::calibrate);
    }

    /** Tells the whole latency once what is heard turns, and again when it has changed. */
    void tellLatency(PlayerStatus player) {
        tracker.filter(head -> player.heard().turns()).ifPresent(head -> {
            if (countedHz.isEmpty()) {
                countedHz = head.status().rateHz();
            }
            double posesHz = countedHz.orElse(head.port().protocol().usualRateHz());
            TrackingLatency now = TrackingLatency.of(player, posesHz);
            if (latency == null || Math.abs(now.wholeMs() - toldMs) >= WORTH_TELLING_MS) {
                toldMs = now.wholeMs();
                say.accept("Head tracking, " + (countedHz.isEmpty() ? "assuming " : "at ") + Math.round(posesHz)
                        + " packets a second, takes " + now.summary() + "."
                        + (latency == null ? "\n" + TrackingLatency.UNSEEN : ""));
                now.warning("Lower --buffer-ms").ifPresent(warning -> say.accept("note: " + warning));
            }
            latency = now;
        });
    }

    /** The result of playing, with the tracker's last state. */
    Result addTo(Result played) {
        return tracker.map(head -> {
                    ObjectNode json = (ObjectNode) JsonTrees.of(played.json());
                    return new Result(json.set("tracker", JsonTrees.of(report(head))), played.text());
                })
                .orElse(played);
    }

    @Override
    public void close() {
        receiver.ifPresent(TrackerReceiver::close);
    }

    private Report report(HeadTracker head) {
        TrackerStatus status = head.status();
        return new Report(
                head.port().protocol().name().toLowerCase(Locale.ROOT),
                head.port().address().getHostAddress(),
                head.port().number(),
                status.state().name().toLowerCase(Locale.ROOT),
                status.rateHz().orElse(Double.NaN),
                status.yawDeg(),
                status.inverted(),
                latency == null ? Double.NaN : latency.wholeMs());
    }

    private void withTracker(Consumer<HeadTracker> action) {
        tracker.ifPresentOrElse(action, () -> say.accept("note: that key needs --tracker"));
    }
}
