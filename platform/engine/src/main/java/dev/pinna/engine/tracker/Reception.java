package dev.pinna.engine.tracker;

import dev.pinna.engine.tracker.TrackerEvent.Kind;
import dev.pinna.engine.tracker.TrackerStatus.State;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Knows whether poses arrive and how often, and says so when that changes. */
final class Reception {
    /** Real trackers leave gaps of a quarter of a second. */
    static final double LOST_AFTER_S = 1;

    static final double PATIENCE_S = 4;
    /** A sender's first packets may be those that carry no pose. */
    static final double STRAY_PATIENCE_S = 1;

    private static final double COUNT_S = 1;

    private final TrackerPort port;
    private final Consumer<TrackerEvent> listener;
    private final double startS;

    private State state = State.WAITING;
    private double lastPoseS;
    private double countStartS;
    private int counted;
    private double rateHz = Double.NaN;
    private double firstStrayS = Double.POSITIVE_INFINITY;
    private String strayAdvice = "";
    private boolean toldSilence;
    private boolean toldStrays;

    Reception(TrackerPort port, double startS, Consumer<TrackerEvent> listener) {
        this.port = port;
        this.startS = startS;
        this.listener = listener;
    }

    State state() {
        return state;
    }

    OptionalDouble rateHz() {
        return Double.isNaN(rateHz) ? OptionalDouble.empty() : OptionalDouble.of(rateHz);
    }

    void notePose(double nowS) {
        lastPoseS = nowS;
        firstStrayS = Double.POSITIVE_INFINITY;
        if (state != State.TRACKING) {
            tell(Kind.FOUND, state == State.LOST ? "the tracker is back" : "the tracker's poses are arriving");
            state = State.TRACKING;
            countFrom(nowS);
            return;
        }
        counted++;
        if (nowS - countStartS >= COUNT_S) {
            rateHz = counted / (nowS - countStartS);
            countFrom(nowS);
        }
    }

    /** A packet without a pose. Among poses, that is usual. */
    void noteStray(String advice, double nowS) {
        if (state != State.TRACKING) {
            firstStrayS = Math.min(firstStrayS, nowS);
            strayAdvice = advice;
        }
    }

    void advanceTo(double nowS) {
        if (state == State.TRACKING && nowS - lastPoseS > LOST_AFTER_S) {
            state = State.LOST;
            tell(Kind.MISSING, "the tracker has stopped sending poses, so the head glides back to the front");
        } else if (!toldStrays && nowS - firstStrayS > STRAY_PATIENCE_S) {
            toldStrays = true;
            tell(Kind.MISSING, "packets arrive on " + port.place() + ", but are not understood. " + strayAdvice);
        } else if (!toldSilence && state == State.WAITING && strayAdvice.isEmpty() && nowS - startS > PATIENCE_S) {
            toldSilence = true;
            tell(Kind.MISSING, "nothing has arrived on " + port.place() + ". " + silenceAdvice());
        }
    }

    private String silenceAdvice() {
        String host = port.address().isAnyLocalAddress()
                ? "this computer"
                : port.address().getHostAddress();
        String target = host + ", port " + port.number();
        return switch (port.protocol()) {
            case OPENTRACK -> "In opentrack, set the output \"UDP over network\" to " + target + ", and press Start";
            case OSC -> "Check that the tracker runs, and sends OSC to " + target;
        };
    }

    private void countFrom(double nowS) {
        countStartS = nowS;
        counted = 0;
    }

    private void tell(Kind kind, String message) {
        listener.accept(new TrackerEvent(kind, message));
    }
}
