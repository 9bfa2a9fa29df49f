package dev.pinna.engine.tracker;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes OSC 1.0. */
final class Osc {
    private Osc() {}

    static byte[] floats(String address, double... values) {
        return message(address, "f".repeat(values.length), values);
    }

    static byte[] message(String address, String types, double... values) {
        ByteBuffer out = ByteBuffer.allocate(256).put(string(address)).put(string("," + types));
        for (int i = 0; i < values.length; i++) {
            switch (types.charAt(i)) {
                case 'd' -> out.putDouble(values[i]);
                case 'h' -> out.putLong((long) values[i]);
                case 'i' -> out.putInt((int) values[i]);
                default -> out.putFloat((float) values[i]);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] bundle(byte[]... elements) {
        ByteBuffer out = ByteBuffer.allocate(16
                + Arrays.stream(elements)
                        .mapToInt(element -> 4 + element.length)
                        .sum());
        out.put(string("#bundle")).putLong(1);
        for (byte[] element : elements) {
            out.putInt(element.length).put(element);
        }
        return out.array();
    }

    static byte[] nested(byte[] message, int depth) {
        byte[] packet = message;
        for (int level = 0; level < depth; level++) {
            packet = bundle(packet);
        }
        return packet;
    }

    private static byte[] string(String text) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), (text.length() + 4) & ~3);
    }
}
