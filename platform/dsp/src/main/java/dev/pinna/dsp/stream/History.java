package dev.pinna.dsp.stream;

import dev.pinna.dsp.Frames;

/**
 * The latest stretch of a stream, addressed by frame since its start. One thread appends; any number read, with
 * no lock. A reader that falls more than {@link #capacity()} behind gets newer frames than it asked for.
 */
public final class History {
    /** One channel after another. The collector gives a large array whole regions, so one wastes less than several. */
    private final float[] ring;

    private final int channels;
    private final int capacity;
    private volatile long position;

    /** Keeps at least this many frames of stereo. */
    public History(int frames) {
        this(2, Frames.powerOfTwo(frames));
    }

    /** Keeps just this many frames. */
    public History(int channels, int frames) {
        this.channels = channels;
        capacity = frames;
        ring = new float[Math.multiplyExact(channels, frames)];
    }

    public int capacity() {
        return capacity;
    }

    /** How many frames have been appended. */
    public long position() {
        return position;
    }

    public void append(float[][] block, int frames) {
        long end = position;
        int at = index(end);
        int first = Math.min(frames, capacity() - at);
        for (int channel = 0; channel < channels; channel++) {
            System.arraycopy(block[channel], 0, ring, channel * capacity + at, first);
            System.arraycopy(block[channel], first, ring, channel * capacity, frames - first);
        }
        position = end + frames;
    }

    /** For the writer of a history that joins others late: it has been silent until this frame. */
    public void startAt(long frame) {
        position = frame;
    }

    /** Copies frames that lie before {@link #position()}. Those from before the start are silent. */
    public void copy(long from, float[][] block, int frames) {
        int at = index(from);
        int first = Math.min(frames, capacity() - at);
        for (int channel = 0; channel < channels; channel++) {
            System.arraycopy(ring, channel * capacity + at, block[channel], 0, first);
            System.arraycopy(ring, channel * capacity, block[channel], first, frames - first);
        }
    }

    /** The latest frames, in a new array. */
    public float[][] latest(int frames) {
        float[][] block = new float[channels][frames];
        copy(position - frames, block, frames);
        return block;
    }

    private int index(long frame) {
        return Math.floorMod(frame, capacity);
    }
}
