package dev.pinna.engine.render;

import dev.pinna.engine.plan.Plan;
import dev.pinna.formats.audio.Music;
import dev.pinna.host.Daemons;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Streams audio through a plan in constant memory, with the latency removed. Three threads pass a few blocks round: one
 * reads and runs the streaming blocks, one convolves, and the caller's takes the result.
 */
final class Pipeline {
    /** Takes the first {@code frames} of a block, which it may overwrite but not keep. */
    interface Sink {
        void accept(float[][] stereo, int frames);

        default Sink andThen(Sink next) {
            return (stereo, frames) -> {
                accept(stereo, frames);
                next.accept(stereo, frames);
            };
        }
    }

    private static final int BLOCKS_IN_FLIGHT = 3;
    private static final long POLL_MS = 200;

    /** Buffers, and how many of their frames belong to the result. */
    private record Block(float[][] wires, float[][] output, int frames) {}

    private final MusicInput input;
    private final PlanRunner runner;
    private final int blockFrames;
    private final int latencyFrames;

    /** The silence still to be fed once the input has ended. Used by the reading thread alone. */
    private long flushFrames;

    private boolean inputEnded;

    /** A pipeline that shows the file's channels to {@code inputTap}, on the reading thread. */
    Pipeline(Plan plan, Music music, boolean tail, Sink inputTap) {
        input = new MusicInput(music, plan, inputTap);
        latencyFrames = plan.latencyFrames();
        flushFrames = (long) latencyFrames + (tail ? plan.tailFrames() : 0);
        long inputFrames = music.info().frames();
        blockFrames =
                PlanRunner.efficientBlockFrames(plan, inputFrames < 0 ? Long.MAX_VALUE : inputFrames + flushFrames);
        runner = new PlanRunner(plan, blockFrames);
    }

    /** Runs to the end, or throws a {@link CancellationException} when the thread is interrupted. */
    void drainTo(Sink sink) {
        ExecutorService reading = thread("pinna-read");
        ExecutorService mixing = thread("pinna-convolve");
        try {
            Queue<Future<Block>> inFlight = new ArrayDeque<>();
            for (int i = 0; i < BLOCKS_IN_FLIGHT; i++) {
                inFlight.add(start(new Block(runner.newWires(), new float[2][blockFrames], 0), reading, mixing));
            }
            int skipFrames = latencyFrames;
            for (Block block = await(inFlight.remove()); block.frames > 0; block = await(inFlight.remove())) {
                int skipped = Math.min(skipFrames, block.frames);
                skipFrames -= skipped;
                deliver(block, skipped, sink);
                inFlight.add(start(block, reading, mixing));
            }
        } finally {
            reading.shutdownNow();
            mixing.shutdownNow();
        }
    }

    private Future<Block> start(Block spare, ExecutorService reading, ExecutorService mixing) {
        Future<Block> filled = reading.submit(() -> fill(spare));
        return mixing.submit(() -> {
            Block block = await(filled);
            if (block.frames > 0) {
                runner.mixOutput(block.wires, block.output);
            }
            return block;
        });
    }

    private Block fill(Block spare) {
        int read = 0;
        if (inputEnded) {
            input.silence(spare.wires, 0);
        } else {
            read = input.read(spare.wires);
            inputEnded = read < blockFrames;
        }
        int flushed = (int) Math.min(flushFrames, blockFrames - read);
        flushFrames -= flushed;
        if (read + flushed > 0) {
            runner.runStages(spare.wires);
        }
        return new Block(spare.wires, spare.output, read + flushed);
    }

    private static void deliver(Block block, int skipped, Sink sink) {
        if (skipped > 0) {
            for (float[] channel : block.output) {
                System.arraycopy(channel, skipped, channel, 0, block.frames - skipped);
            }
        }
        sink.accept(block.output, block.frames - skipped);
    }

    private Block await(Future<Block> future) {
        while (!Thread.currentThread().isInterrupted()) {
            try {
                return future.get(POLL_MS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                runner.requireAlive();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }
        throw new CancellationException("the render was cancelled");
    }

    private static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(new Daemons(name));
    }
}
