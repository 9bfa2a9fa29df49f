package dev.pinna.engine.tracker;

import java.nio.ByteBuffer;

/** opentrack's "UDP over network": x, y, z, yaw, pitch and roll as little-endian doubles, with yaw positive to the right. */
final class OpentrackReader implements PoseReader {
    static final int PACKET_BYTES = 6 * Double.BYTES;
    private static final int YAW = 3;

    @Override
    public double yawDeg(ByteBuffer packet, double nowS) {
        // An OSC bundle with one /ypr in it has just this length.
        if (packet.limit() != PACKET_BYTES || OscReader.isOsc(packet)) {
            return Double.NaN;
        }
        for (int index = 0; index < PACKET_BYTES / Double.BYTES; index++) {
            if (!PoseReader.isPlausible(value(packet, index))) {
                return Double.NaN;
            }
        }
        return -value(packet, YAW);
    }

    @Override
    public String adviceOn(ByteBuffer packet) {
        return OscReader.isOsc(packet)
                ? "They look like OSC, so choose OSC as the tracker"
                : "Set opentrack's output to \"UDP over network\"";
    }

    private static double value(ByteBuffer packet, int index) {
        return Double.longBitsToDouble(Long.reverseBytes(packet.getLong(index * Double.BYTES)));
    }
}
