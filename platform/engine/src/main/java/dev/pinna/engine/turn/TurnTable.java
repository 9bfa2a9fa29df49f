package dev.pinna.engine.turn;

import dev.pinna.api.Ear;
import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Frames;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.stream.RealFft;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node's {@link EarlyParts} for every whole degree, transformed and ready to be convolved. It fills as it is used, and
 * any thread may read or fill it.
 */
public final class TurnTable {
    static final int CELLS = 360;

    /** From one channel of the inlets to one ear. */
    record Path(int channel, Ear ear, FilterMemory.Stored filter) {}

    /** The filters of one yaw. */
    record Cell(Path[] paths) {}

    /** 128 frames at 48 kHz. The yaw is read once in each. */
    private static final double PARTITION_S = 0.0025;

    /** Every so many degrees are filled early, so that a quick turn finds something to blend. */
    private static final int COARSE_DEG = 10;

    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long ABANDONED_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final EarlyParts parts;
    private final FilterMemory memory;

    /** Guarded by the memory's lock. */
    private final Deque<FloatBuffer> slabs = new ArrayDeque<>();

    private final int partitionFrames;
    private final AtomicReferenceArray<@Nullable Cell> cells = new AtomicReferenceArray<>(CELLS);
    private volatile int headDeg;
    private volatile long usedNanos = System.nanoTime();
    private volatile @Nullable RuntimeException failure;

    private volatile boolean keptWhole;

    public TurnTable(EarlyParts parts, FilterMemory memory) {
        this.parts = parts;
        this.memory = memory;
        partitionFrames = Frames.powerOfTwo(PARTITION_S * parts.rateHz());
    }

    public EarlyParts parts() {
        return parts;
    }

    int partitionFrames() {
        return partitionFrames;
    }

    int partitionCount() {
        return (parts.frames() - 1) / partitionFrames + 1;
    }

    /** Null if it has not been made yet, or has been given up. */
    @Nullable
    Cell cell(int yawDeg) {
        return cells.get(Math.floorMod(yawDeg, CELLS));
    }

    /** Makes a cell, unless it is there. It calls the block, so it is not for an audio thread with a deadline. */
    void fill(int yawDeg) {
        if (cell(yawDeg) == null) {
            List<Kernel> changes = parts.changesAtWhole(yawDeg);
            synchronized (memory) {
                cells.set(Math.floorMod(yawDeg, CELLS), stored(changes));
            }
        }
    }

    /** For the audio thread: says where the head is, and throws if the block has failed for some yaw. */
    void use(int yawDeg) {
        RuntimeException failed = failure;
        if (failed != null) {
            throw failed;
        }
        headDeg = yawDeg;
        usedNanos = System.nanoTime();
    }

    boolean isInUse() {
        return System.nanoTime() - usedNanos < IDLE_NANOS;
    }

    /** For a render, which may stand still for any time and must then go on exactly. */
    void keepWhole() {
        keptWhole = true;
    }

    /** Under the memory's lock: if nothing has played it lately, it forgets its cells and gives up their room. */
    List<FloatBuffer> emptyIfAbandoned() {
        if (keptWhole || System.nanoTime() - usedNanos < ABANDONED_NANOS) {
            return List.of();
        }
        IntStream.range(0, CELLS).forEach(cell -> cells.set(cell, null));
        List<FloatBuffer> freed = List.copyOf(slabs);
        slabs.clear();
        return freed;
    }

    /** Fills the cell that is likely to be needed soonest. False if there is nothing to do. */
    boolean fillNext() {
        if (failure != null) {
            return false;
        }
        int head = headDeg;
        Optional<Integer> next = IntStream.range(head - CELLS / 2, head + CELLS / 2)
                .filter(deg -> cell(deg) == null)
                .boxed()
                .min(Comparator.comparingDouble(
                        deg -> Math.abs(deg - head - 0.5) / (deg % COARSE_DEG == 0 ? COARSE_DEG : 1)));
        try {
            next.ifPresent(this::fill);
            return next.isPresent();
        } catch (RuntimeException e) {
            failure = e;
            return false;
        }
    }

    private Cell stored(List<Kernel> changes) {
        RealFft fft = new RealFft(2 * partitionFrames);
        List<Path> paths = new ArrayList<>();
        for (int inlet = 0; inlet < changes.size(); inlet++) {
            Kernel change = changes.get(inlet);
            Kernel kernel = parts.inlets().get(inlet).isMono() ? Kernels.fromTheLeft(change) : change;
            for (Route route : Route.values()) {
                if (Taps.peak(kernel.taps(route)) > 0) {
                    Partitions filter = Partitions.ofFilter(kernel.taps(route), partitionCount(), fft);
                    paths.add(new Path(
                            2 * inlet + route.input().ordinal(), route.output(), memory.store(filter, this, slabs)));
                }
            }
        }
        return new Cell(paths.toArray(Path[]::new));
    }
}
