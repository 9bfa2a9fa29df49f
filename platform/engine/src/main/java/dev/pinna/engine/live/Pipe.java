package dev.pinna.engine.live;

import dev.pinna.engine.Engine;
import dev.pinna.engine.Sleep;
import dev.pinna.engine.device.AudioThread;
import dev.pinna.engine.feed.PortSource;
import dev.pinna.engine.plan.StageRunner;
import dev.pinna.formats.audio.ChannelLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/**
 * A live chain between two streams of little-endian 32-bit floats: any layout in, and stereo out. Every whole block is written as soon as it
 * has been read. It starts at full level, and has no volume or limiter; only an edit that is much louder fades in.
 */
public final class Pipe implements AutoCloseable {
    private static final int OUT_FRAME_BYTES = 2 * Float.BYTES;
    private static final int BUFFER_FRAMES = 8192;

    private final LiveChain chain;
    private final int blockFrames;
    private final int frameBytes;
    private final byte[] bytes;
    private final FloatBuffer samples;
    private final byte[] outBytes;
    private final FloatBuffer outSamples;
    private final float[] interleaved;
    private final float[][] block;

    // The loop's state is here and not on its stack, so that a new thread can go on if a block hangs.
    private int filledBytes;
    private int doneFrames;
    private long silenceBytes;
    private boolean inputEnded;
    private int strayBytes;

    public Pipe(
            Engine engine,
            ChainSelection selection,
            ChannelLayout layout,
            int rateHz,
            int blockFrames,
            Consumer<LiveEvent> listener) {
        PortSource input = PortSource.of(this::takeBlock, layout, LiveChain.requireBlock(blockFrames));
        chain = new LiveChain(engine, selection, rateHz, blockFrames, input, layout.ports(), listener);
        this.blockFrames = blockFrames;
        int bufferFrames = (BUFFER_FRAMES / blockFrames + 1) * blockFrames;
        frameBytes = layout.channelCount() * Float.BYTES;
        bytes = new byte[bufferFrames * frameBytes];
        samples = floatsOf(bytes);
        outBytes = new byte[bufferFrames * OUT_FRAME_BYTES];
        outSamples = floatsOf(outBytes);
        interleaved = new float[Math.max(2, layout.channelCount()) * blockFrames];
        block = new float[2][blockFrames];
    }

    public ChainStatus heard() {
        return chain.heard();
    }

    /**
     * Runs until the input ends; once only. As many frames go out as came in, late by the chain's latency.
     *
     * @param tail whether to go on until that latency has passed and the chain has rung out
     * @return how many bytes at the end of the input made no whole frame, and were dropped
     */
    public int run(InputStream in, OutputStream out, boolean tail) throws IOException {
        CompletableFuture<Integer> ended = new CompletableFuture<>();
        AudioThread thread = new AudioThread(() -> {
            try {
                ended.complete(pump(in, out, tail));
            } catch (StageRunner.Abandoned e) {
                throw e;
            } catch (IOException | RuntimeException | Error e) {
                ended.completeExceptionally(e);
            }
        });
        chain.follow(thread::start);
        thread.start();
        try {
            return ended.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
    }

    @Override
    public void close() {
        chain.close();
    }

    private int pump(InputStream in, OutputStream out, boolean tail) throws IOException {
        while (true) {
            boolean last = inputEnded && silenceBytes == 0;
            int frames = last ? filledBytes / frameBytes : filledBytes / frameBytes / blockFrames * blockFrames;
            for (; doneFrames < frames; doneFrames += blockFrames) {
                filterBlock();
            }
            out.write(outBytes, 0, frames * OUT_FRAME_BYTES);
            out.flush();
            filledBytes -= frames * frameBytes;
            doneFrames = 0;
            if (last) {
                return strayBytes;
            }
            System.arraycopy(bytes, frames * frameBytes, bytes, 0, filledBytes);
            fill(in, tail);
        }
    }

    private void fill(InputStream in, boolean tail) throws IOException {
        int count = inputEnded ? 0 : in.read(bytes, filledBytes, bytes.length - filledBytes);
        if (count < 0) {
            inputEnded = true;
            strayBytes = filledBytes % frameBytes;
            filledBytes -= strayBytes;
            silenceBytes = tail ? (long) frameBytes * (heard().latencyFrames() + heard().tailFrames()) : 0;
        }
        if (inputEnded) {
            Arrays.fill(bytes, filledBytes, bytes.length, (byte) 0);
            count = (int) Math.min(silenceBytes, bytes.length - filledBytes);
            silenceBytes -= count;
        }
        filledBytes += count;
    }

    private void filterBlock() {
        while (chain.needsTime()) {
            Sleep.ms(1);
        }
        chain.read(block, blockFrames);
        for (int i = 0; i < blockFrames; i++) {
            interleaved[2 * i] = block[0][i];
            interleaved[2 * i + 1] = block[1][i];
        }
        outSamples.put(2 * doneFrames, interleaved, 0, 2 * blockFrames);
    }

    private void takeBlock(float[][] channels, int frames) {
        int count = channels.length;
        samples.get(count * doneFrames, interleaved, 0, count * frames);
        for (int channel = 0; channel < count; channel++) {
            float[] into = channels[channel];
            for (int i = 0; i < frames; i++) {
                into[i] = interleaved[count * i + channel];
            }
        }
    }

    private static FloatBuffer floatsOf(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    }
}
