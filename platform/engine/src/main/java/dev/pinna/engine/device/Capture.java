package dev.pinna.engine.device;

/** An open input. */
public interface Capture extends Line {
    /** How many frames {@link #read} could give without waiting. */
    int availableFrames();

    /**
     * Waits for the next frames of the channels that were asked for. A mono device fills both of stereo. It allocates nothing.
     *
     * @throws DeviceException if the device is gone or closed
     */
    void read(float[][] channels, int frames);
}
