package dev.pinna.engine.device;

import dev.pinna.dsp.Frames;
import dev.pinna.formats.audio.ChannelLayout;
import java.util.concurrent.atomic.AtomicLong;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** An open Java Sound line. A transfer that comes back short is how Java Sound says that the device has gone. */
abstract sealed class JavaSoundLine implements Line {
    /** A piece is a small part of the buffer, so that a buffer with one piece in it is as good as empty. */
    private static final int PIECES_PER_BUFFER = 16;

    /** What a writer may be late by, beyond twice the buffer, before the output is taken to have run empty. */
    private static final long GRACE_NANOS = 100_000_000;

    private final DataLine line;
    private final Format format;
    private final AtomicLong dropouts = new AtomicLong();
    private final int pieceFrames;
    private long transferredFrames;
    private int lastBytes;
    private long lastNanos;
    private boolean dropping;
    final PcmBytes pcm;

    JavaSoundLine(String name, DataLine line, ChannelLayout layout) {
        AudioFormat agreed = line.getFormat();
        this.line = line;
        format = new Format(
                name,
                (int) agreed.getSampleRate(),
                agreed.getChannels(),
                agreed.getSampleSizeInBits(),
                line.getBufferSize() / agreed.getFrameSize());
        pieceFrames = Frames.powerOfTwo(Math.max(16, format.bufferFrames() / PIECES_PER_BUFFER));
        int[] slots = format.channels() < layout.channelCount()
                ? new int[layout.channelCount()] // A mono device fills every channel.
                : ChannelOrder.slots(layout, System.getProperty("os.name"), name);
        pcm = new PcmBytes(format.bits(), slots, pieceFrames);
        line.start();
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public long dropouts() {
        return dropouts.get();
    }

    @Override
    public void close() {
        line.close();
    }

    /** Moves one piece, and returns the bytes that went through. */
    abstract int transferPiece(float[][] block, int from, int frames);

    final void transfer(float[][] block, int frames) {
        for (int from = 0; from < frames; from += pieceFrames) {
            noteDropout();
            int count = Math.min(pieceFrames, frames - from);
            lastBytes = transferPiece(block, from, count);
            if (lastBytes < count * pcm.frameBytes()) {
                throw DeviceException.lost(format.deviceName());
            }
            transferredFrames += count;
        }
    }

    /**
     * All of the buffer is available when an output has run empty or an input full, and at the start. If that happened
     * during the last write, Java Sound has restarted the device without a word, and the buffer holds just that piece.
     */
    private void noteDropout() {
        int droppedBytes = line.getBufferSize() - (this instanceof Playback ? lastBytes : 0);
        boolean stalled = hasStalled();
        boolean dropped =
                transferredFrames > 2L * format.bufferFrames() && (stalled || line.available() >= droppedBytes);
        if (dropped && !dropping) {
            dropouts.incrementAndGet();
        }
        dropping = dropped;
    }

    /** A sound server can hide that an output ran empty while the whole process stood still, but the clock shows it. */
    private boolean hasStalled() {
        long beforeNanos = lastNanos;
        lastNanos = System.nanoTime();
        long heldNanos = 2_000_000_000L * format.bufferFrames() / format.rateHz();
        return this instanceof Playback && lastNanos - beforeNanos > heldNanos + GRACE_NANOS;
    }

    static final class Out extends JavaSoundLine implements Playback {
        private final SourceDataLine source;

        Out(String name, SourceDataLine source, ChannelLayout layout) {
            super(name, source, layout);
            this.source = source;
        }

        @Override
        public void write(float[][] block, int frames) {
            transfer(block, frames);
        }

        @Override
        int transferPiece(float[][] block, int from, int frames) {
            pcm.encode(block, from, frames);
            return source.write(pcm.bytes(), 0, frames * pcm.frameBytes());
        }
    }

    static final class In extends JavaSoundLine implements Capture {
        private final TargetDataLine target;

        In(String name, TargetDataLine target, ChannelLayout layout) {
            super(name, target, layout);
            this.target = target;
        }

        @Override
        public int availableFrames() {
            return Math.max(0, target.available()) / pcm.frameBytes();
        }

        @Override
        public void read(float[][] block, int frames) {
            transfer(block, frames);
        }

        @Override
        int transferPiece(float[][] block, int from, int frames) {
            int bytes = target.read(pcm.bytes(), 0, frames * pcm.frameBytes());
            pcm.decode(block, from, frames);
            return bytes;
        }
    }
}
