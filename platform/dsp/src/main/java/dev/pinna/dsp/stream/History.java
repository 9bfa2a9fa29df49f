package dev.pinna.dsp.stream;

import dev.pinna.dsp.Frames;

/**
 * The latest stretch of a stream, addressed by frame since its start. One thread appends; any number read, with
 * no lock. A reader that falls more than {@link #capacity()} behind gets newer frames than it asked for.
 */
public final class History {
    private final float[][] ring;
    private volatile long position;

    /** Keeps at least this many frames of stereo. */
    public History(int frames) {
        this(2, frames);
    }

    public History(int channels, int frames) {
        ring = new float[channels][Frames.powerOfTwo(frames)];
    }

    public int capacity() {
        return ring[0].length;
    }

    /** How many frames have been appended. */
    public long position() {
        return position;
    }

    public void append(float[][] block, int frames) {
        long end = position;
        int at = index(end);
        int first = Math.min(frames, capacity() - at);
        for (int channel = 0; channel < ring.length; channel++) {
            System.arraycopy(block[channel], 0, ring[channel], at, first);
            System.arraycopy(block[channel], first, ring[channel], 0, frames - first);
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
        for (int channel = 0; channel < ring.length; channel++) {
            System.arraycopy(ring[channel], at, block[channel], 0, first);
            System.arraycopy(ring[channel], 0, block[channel], first, frames - first);
        }
    }

    /** The latest frames, in a new array. */
    public float[][] latest(int frames) {
        float[][] block = new float[ring.length][frames];
        copy(position - frames, block, frames);
        return block;
    }

    private int index(long frame) {
        return (int) (frame & (capacity() - 1));
    }
}
