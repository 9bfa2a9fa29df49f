package dev.pinna.engine.tracker;

import java.nio.ByteBuffer;

/**
 * The OSC addresses that carry a pose, the best first. Those that give the head come before those that give the scene,
 * which is the head's inverse, since not every sender inverts it.
 */
enum OscDialect {
    NX_QUATERNION("/nxosc/quaternion", 4),
    YPR("/ypr", 3),
    YAW("/yaw", 1),
    SCENE_QUATERNION("/SceneRotator/quaternions", 4),
    SCENE_YPR("/SceneRotator/ypr", 3),
    SCENE_YAW("/SceneRotator/yaw", 1);

    static final int MOST_VALUES = 4;

    private final String address;
    private final int valueCount;

    OscDialect(String address, int valueCount) {
        this.address = address;
        this.valueCount = valueCount;
    }

    String address() {
        return address;
    }

    int valueCount() {
        return valueCount;
    }

    /** Whether the string that starts there, and ends within the packet, is this address. */
    boolean isAt(ByteBuffer packet, int start) {
        for (int i = 0; i < address.length(); i++) {
            if (packet.get(start + i) != address.charAt(i)) {
                return false;
            }
        }
        return packet.get(start + address.length()) == 0;
    }

    /** The head's yaw, positive to the left, from a message's values; NaN if they are no rotation. */
    double yawDeg(double[] values) {
        return switch (this) {
            // x, y, z, w, with x to the right, y up and z to the back.
            case NX_QUATERNION -> Heading.ofQuaternion(values[3], -values[2], -values[0], values[1]);
            case YPR, YAW -> values[0];
            case SCENE_QUATERNION -> Heading.ofQuaternion(values[0], -values[1], -values[2], -values[3]);
            case SCENE_YPR, SCENE_YAW -> -values[0];
        };
    }
}
