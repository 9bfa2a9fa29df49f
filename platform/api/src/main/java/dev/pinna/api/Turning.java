package dev.pinna.api;

/**
 * The part of a block's sound that follows the head: the direct sound, and perhaps the first reflections. The engine adds
 * to the block's first port how this part differs from what it is at a yaw of 0, so the rest stays as it was designed.
 *
 * <p>It outlives the {@link Context} that it was made from. It is immutable, and is called on background threads.
 */
@FunctionalInterface
public interface Turning {
    /** How long after its time zero an early part may last. */
    int LONGEST_MS = 250;

    /**
     * The early part from a port, as the head hears it when turned so far to the left. Its latency is the same for every
     * yaw and no more than the design's, and so is its length to within 5 ms.
     *
     * @param port the front for the node's own input, or one that {@link Block#designSurround} has played
     * @param yawDeg from -180 to 180. A loudspeaker at an azimuth of 30 is straight ahead at a yaw of 30
     */
    Kernel early(InputPort port, double yawDeg);

    /** A fixed filter that follows every early part, which can then be shorter. */
    default Kernel after() {
        return Kernel.WIRE;
    }
}
