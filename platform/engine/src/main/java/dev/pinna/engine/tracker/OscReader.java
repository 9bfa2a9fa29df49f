package dev.pinna.engine.tracker;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * OSC 1.0 messages and bundles, whose time tags are ignored. Senders give the same pose under several addresses, and not
 * always with the same sign, so only the best is followed, for as long as it keeps coming.
 */
final class OscReader implements PoseReader {
    static final int DEEPEST_BUNDLE = 4;
    /** Longer than a tracker's gaps, and shorter than it takes to count as lost. */
    static final double QUIET_S = 0.5;

    /** "#bundle" and a zero. */
    private static final long BUNDLE_TAG = 0x2362756E646C6500L;

    private static final int BUNDLE_HEADER_BYTES = 16;
    private static final OscDialect[] DIALECTS = OscDialect.values();
    private static final String ADDRESS_ADVICE = Arrays.stream(DIALECTS)
            .map(OscDialect::address)
            .collect(Collectors.joining(", ", "Have the tracker send numbers to one of ", ""));

    private final double[] values = new double[OscDialect.MOST_VALUES];

    private @Nullable OscDialect bestInPacket;
    private double bestYawDeg;

    private OscDialect followed = DIALECTS[0];
    private double followedAtS = Double.NEGATIVE_INFINITY;

    /** Whether it starts as a bundle or a message does. */
    static boolean isOsc(ByteBuffer packet) {
        return isBundle(packet, 0, packet.limit()) || typeTagsOf(packet, 0, packet.limit()) >= 0;
    }

    @Override
    public double yawDeg(ByteBuffer packet, double nowS) {
        bestInPacket = null;
        boolean whole = readElement(packet, 0, packet.limit(), 0);
        OscDialect best = bestInPacket;
        if (!whole || best == null || (best.compareTo(followed) > 0 && nowS - followedAtS < QUIET_S)) {
            return Double.NaN;
        }
        followed = best;
        followedAtS = nowS;
        return bestYawDeg;
    }

    @Override
    public String adviceOn(ByteBuffer packet) {
        return packet.limit() == OpentrackReader.PACKET_BYTES && !isOsc(packet)
                ? "They look like opentrack's, so choose opentrack as the tracker"
                : ADDRESS_ADVICE;
    }

    /** Returns false for a bundle that is cut short or nested too deeply. */
    private boolean readElement(ByteBuffer packet, int start, int end, int depth) {
        if (!isBundle(packet, start, end)) {
            readMessage(packet, start, end);
            return true;
        }
        if (depth == DEEPEST_BUNDLE) {
            return false;
        }
        int at = start + BUNDLE_HEADER_BYTES;
        while (end - at >= Integer.BYTES) {
            int size = packet.getInt(at);
            at += Integer.BYTES;
            if (size < 0 || size > end - at || !readElement(packet, at, at + size, depth + 1)) {
                return false;
            }
            at += size;
        }
        return at == end;
    }

    private void readMessage(ByteBuffer packet, int start, int end) {
        int tags = typeTagsOf(packet, start, end);
        if (tags < 0) {
            return;
        }
        for (OscDialect dialect : DIALECTS) {
            if (dialect.isAt(packet, start) && readValues(packet, tags, end, dialect.valueCount())) {
                offer(dialect, dialect.yawDeg(values));
            }
        }
    }

    private void offer(OscDialect dialect, double yawDeg) {
        if (!Double.isNaN(yawDeg) && (bestInPacket == null || dialect.compareTo(bestInPacket) <= 0)) {
            bestInPacket = dialect;
            bestYawDeg = yawDeg;
        }
    }

    /** Returns false unless the message starts with so many plausible numbers. */
    private boolean readValues(ByteBuffer packet, int tags, int end, int count) {
        int at = afterString(packet, tags, end);
        for (int index = 0; index < count; index++) {
            if (at >= end) {
                return false;
            }
            byte type = packet.get(tags + 1 + index);
            int bytes = type == 'd' || type == 'h' ? Long.BYTES : Integer.BYTES;
            values[index] = bytes <= end - at ? number(packet, at, type) : Double.NaN;
            if (!PoseReader.isPlausible(values[index])) {
                return false;
            }
            at += bytes;
        }
        return true;
    }

    private static double number(ByteBuffer packet, int at, byte type) {
        return switch (type) {
            case 'f' -> packet.getFloat(at);
            case 'd' -> packet.getDouble(at);
            case 'i' -> packet.getInt(at);
            case 'h' -> (double) packet.getLong(at);
            default -> Double.NaN;
        };
    }

    private static boolean isBundle(ByteBuffer packet, int start, int end) {
        return end - start >= BUNDLE_HEADER_BYTES && packet.getLong(start) == BUNDLE_TAG;
    }

    /** Where the comma after a message's address is; -1 if this is no message. */
    private static int typeTagsOf(ByteBuffer packet, int start, int end) {
        if (start == end || packet.get(start) != '/') {
            return -1;
        }
        int tags = afterString(packet, start, end);
        return tags < end && packet.get(tags) == ',' ? tags : -1;
    }

    /** A string ends in a zero, and is padded to a multiple of four bytes. One without an end leads past {@code end}. */
    private static int afterString(ByteBuffer packet, int start, int end) {
        int length = 0;
        while (start + length < end && packet.get(start + length) != 0) {
            length++;
        }
        return start + (length / 4 + 1) * 4;
    }
}
