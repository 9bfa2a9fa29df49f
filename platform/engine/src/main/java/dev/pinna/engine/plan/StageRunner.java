package dev.pinna.engine.plan;

import dev.pinna.api.Processor;
import dev.pinna.engine.chain.ChainException;
import dev.pinna.formats.text.Numbers;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs one streaming block and the mix before it, for rendering, analysis and live sound alike. A block that throws,
 * gives NaN or hangs becomes a fault that names its node. One thread runs it at a time, and any other may watch it.
 */
public final class StageRunner {
    /** A convolver of the stage's input mix, for blocks of one length. */
    public interface Mixer {
        void process(float[][] wires, float[][] inlets);
    }

    /** Unwinds a thread that comes back from a processor after it was given up, before it can touch anything. */
    public static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A processor gets pieces this short, so its buffers stay in the cache and a hang is told from slow work. */
    private static final int PIECE_FRAMES = 4096;

    /** The most that counts of one call or of the gap between two polls, as the computer may have slept in it. */
    private static final long LONGEST_STEP_NANOS = TimeUnit.SECONDS.toNanos(1) / 2;

    /** Speed is judged over so much of the processor's own time, which a stall of the whole computer cannot fill. */
    private static final double JUDGED_OVER_S = 2;

    private static final long GIVEN_UP = -1;

    private final Stage stage;
    private final Mixer mixer;
    private final Processor processor;
    private final float[][] mixed;
    private final float[][] pieceIn;
    private final float[][] pieceOut;

    /** Counts each call of the processor and each return, so it is odd during a call. */
    private final AtomicLong callsAndReturns = new AtomicLong();

    private final AtomicLong busyNanos = new AtomicLong();
    private final AtomicLong doneFrames = new AtomicLong();
    private volatile @Nullable ChainException failure;
    private long polledCount;
    private long polledAtNanos;
    private long stuckNanos;
    private double judgedBusyS;
    private long judgedFrames;

    public StageRunner(Stage stage, Mixer mixer, int blockFrames) {
        this.stage = stage;
        this.mixer = mixer;
        processor = stage.processors().get();
        mixed = new float[2 * stage.inletCount()][blockFrames];
        pieceIn = new float[mixed.length][Math.min(blockFrames, PIECE_FRAMES)];
        pieceOut = new float[2 * stage.portCount()][pieceIn[0].length];
    }

    /**
     * Fills one block of the stage's own wires from those before them. It allocates nothing unless it fails.
     *
     * @return false if the block has failed, now or earlier
     */
    public boolean run(float[][] wires) {
        mixer.process(wires, mixed);
        for (int from = 0; from < mixed[0].length && failure == null; from += PIECE_FRAMES) {
            int frames = Math.min(PIECE_FRAMES, mixed[0].length - from);
            for (int channel = 0; channel < pieceIn.length; channel++) {
                System.arraycopy(mixed[channel], from, pieceIn[channel], 0, frames);
            }
            process(frames);
            for (int channel = 0; channel < pieceOut.length; channel++) {
                System.arraycopy(pieceOut[channel], 0, wires[2 * stage.firstWire() + channel], from, frames);
            }
        }
        return failure == null;
    }

    public boolean hasFailed() {
        return failure != null;
    }

    public Optional<ChainException> failure() {
        return Optional.ofNullable(failure);
    }

    /** The time spent in the processor so far. */
    public double busyS() {
        return busyNanos.get() / 1e9;
    }

    /** The processor's time as a share of the duration of what it has processed. */
    public double load(int rateHz) {
        return busyS() * rateHz / Math.max(1, doneFrames.get());
    }

    /**
     * To be called several times a second. True once, when one call has lasted for so long: the block has then failed,
     * and the thread in it is lost.
     */
    public synchronized boolean giveUpIfHung(Duration patience) {
        long count = callsAndReturns.get();
        long nowNanos = System.nanoTime();
        boolean sameCall = count % 2 == 1 && count == polledCount;
        stuckNanos = sameCall ? stuckNanos + Math.min(LONGEST_STEP_NANOS, nowNanos - polledAtNanos) : 0;
        polledCount = count;
        polledAtNanos = nowNanos;
        if (stuckNanos < patience.toNanos() || !callsAndReturns.compareAndSet(count, GIVEN_UP)) {
            return false;
        }
        failure = stage.failure().apply(new TimeoutException());
        return true;
    }

    /** To be called now and then. The block fails if it has lately taken longer than the sound that it gave. */
    public synchronized void failIfSlow(int rateHz) {
        double busyS = busyS() - judgedBusyS;
        long frames = doneFrames.get() - judgedFrames;
        if (busyS >= JUDGED_OVER_S && failure == null) {
            judgedBusyS += busyS;
            judgedFrames += frames;
            double load = busyS * rateHz / Math.max(1, frames);
            if (load > 1) {
                failure = tooSlow(load);
            }
        }
    }

    /** The fault of a block that takes this share of real time. */
    public ChainException tooSlow(double load) {
        return stage.fault()
                .apply("is too slow to be played: it takes " + Numbers.fixed(load, 1)
                        + " s for each second of sound. The chain can still be rendered");
    }

    private void process(int frames) {
        long startNanos = System.nanoTime();
        long call = callsAndReturns.incrementAndGet();
        Throwable thrown = null;
        try {
            processor.process(pieceIn, pieceOut, frames);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        if (!callsAndReturns.compareAndSet(call, call + 1)) {
            throw new Abandoned();
        }
        busyNanos.addAndGet(Math.min(LONGEST_STEP_NANOS, System.nanoTime() - startNanos));
        doneFrames.addAndGet(frames);
        if (thrown != null) {
            failure = stage.failure().apply(thrown);
        } else if (!isFinite(pieceOut, frames) && isFinite(pieceIn, frames)) {
            failure = stage.fault().apply("gave samples that are not numbers (NaN or infinite)");
        }
    }

    private static boolean isFinite(float[][] channels, int frames) {
        for (float[] channel : channels) {
            for (int i = 0; i < frames; i++) {
                if (!(Math.abs(channel[i]) <= Float.MAX_VALUE)) {
                    return false;
                }
            }
        }
        return true;
    }
}
