package dev.pinna.engine.tracker;

import java.nio.ByteBuffer;

/** Finds the head's yaw in the packets of one protocol. Whatever a packet holds, it neither throws nor allocates. */
interface PoseReader {
    /** No tracker sends a larger number, though some count whole turns. */
    double LARGEST_VALUE = 1e6;

    /**
     * In degrees, positive to the left; NaN if the packet holds no pose to follow.
     *
     * @param packet big-endian, from 0 to its limit
     */
    double yawDeg(ByteBuffer packet, double nowS);

    /** What to check, if a packet such as this one gives no pose. */
    String adviceOn(ByteBuffer packet);

    static boolean isPlausible(double value) {
        return Math.abs(value) <= LARGEST_VALUE;
    }
}
