package dev.pinna.engine.tracker;

/** Something to tell the listener. The message is written to follow "note: ". */
public record TrackerEvent(Kind kind, String message) {
    public enum Kind {
        /** Poses have begun to arrive, or arrive again. */
        FOUND,
        /** No poses arrive. */
        MISSING,
        /** The calibration has begun or ended. */
        CALIBRATION
    }
}
