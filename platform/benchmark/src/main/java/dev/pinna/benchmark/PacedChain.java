package dev.pinna.benchmark;

import com.sun.management.ThreadMXBean;
import dev.pinna.dsp.stream.AudioSource;
import dev.pinna.engine.Engine;
import dev.pinna.engine.feed.PortSource;
import dev.pinna.engine.live.ChainSelection;
import dev.pinna.engine.live.LiveChain;
import dev.pinna.formats.audio.ChannelLayout;
import dev.pinna.formats.text.Numbers;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A live chain on noise, pulled at the pace of a sound card. */
final class PacedChain implements AutoCloseable {
    static final int BLOCK_FRAMES = 128;
    static final int BLOCKS_PER_S = Job.RATE_HZ / BLOCK_FRAMES;

    private static final long BLOCK_NS = 1_000_000_000L * BLOCK_FRAMES / Job.RATE_HZ;

    private final LiveChain live;
    private final float[][] block = new float[2][BLOCK_FRAMES];
    private long dueNs;

    PacedChain(Engine engine, ChainSelection selection, ChannelLayout layout) {
        AudioSource noise = AudioSource.looping(Job.noise(1, layout.channelCount(), Job.RATE_HZ));
        PortSource input = PortSource.of(noise, layout, BLOCK_FRAMES);
        live = new LiveChain(engine, selection, Job.RATE_HZ, BLOCK_FRAMES, input, layout.ports(), event -> {});
        live.warmUp();
        live.follow(() -> {});
    }

    void set(ChainSelection selection) {
        live.set(selection);
    }

    void restartClock() {
        dueNs = System.nanoTime();
    }

    void awaitBlock() {
        dueNs += BLOCK_NS;
        for (long waitNs = dueNs - System.nanoTime(); waitNs > 0; waitNs = dueNs - System.nanoTime()) {
            LockSupport.parkNanos(waitNs);
        }
    }

    /** The next block, at once. */
    float[][] read() {
        live.read(block, BLOCK_FRAMES);
        return block;
    }

    /** Plays so many blocks, and gives their times and what they allocate. */
    List<Figure> timeBlocks(String name, int count) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] blockMs = new double[count];
        long allocatedBytes = 0;
        int allocatingBlocks = 0;
        restartClock();
        for (int i = 0; i < count; i++) {
            awaitBlock();
            long bytesBefore = threads.getCurrentThreadAllocatedBytes();
            long startNs = System.nanoTime();
            read();
            blockMs[i] = (System.nanoTime() - startNs) / 1e6;
            long bytes = threads.getCurrentThreadAllocatedBytes() - bytesBefore;
            allocatedBytes += bytes;
            allocatingBlocks += Long.signum(bytes);
        }
        Sample blocks = Sample.of(Arrays.stream(blockMs));
        double halfDeadlineMs = Math.floor(BLOCK_NS / 2e4) / 100;
        return List.of(
                Figure.of(name + ": a block of 128 frames, median", Numbers.fixed(blocks.median(), 3) + " ms"),
                Figure.atMost("its 99.9th percentile", blocks.quantile(0.999), halfDeadlineMs, "ms"),
                Figure.of("the slowest of " + count, Numbers.fixed(blocks.max(), 2) + " ms"),
                Figure.of("allocated by them all", allocatedBytes + " B, in " + allocatingBlocks + " blocks")
                        .against((double) allocatedBytes, 0, "B"));
    }

    @Override
    public void close() {
        live.close();
    }
}
