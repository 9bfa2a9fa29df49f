package dev.pinna.engine.tracker;

import java.util.OptionalDouble;

/**
 * A tracker at one moment.
 *
 * @param yawDeg as it is heard: from -180 to 180, positive to the left
 * @param rateHz poses a second, once they have been counted for a second
 */
public record TrackerStatus(State state, double yawDeg, OptionalDouble rateHz, boolean inverted, boolean calibrating) {
    public enum State {
        WAITING,
        TRACKING,
        LOST
    }
}
