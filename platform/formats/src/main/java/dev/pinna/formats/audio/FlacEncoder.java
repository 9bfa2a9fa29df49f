package dev.pinna.formats.audio;

import dev.pinna.api.BadInputException;
import dev.pinna.formats.flac.FrameEncoder;
import dev.pinna.formats.flac.StreamInfo;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Writes dithered FLAC with its MD5 signature, and the tags that are still true of it. */
final class FlacEncoder implements Encoder {
    private static final int BLOCK_FRAMES = 4096;

    private final AudioInfo info;
    private final int bits;
    private final Dither dither;
    private final Md5 md5;
    private final FrameEncoder encoder;
    private final int[][] block;
    private byte[] signature = new byte[16];
    private long frames;

    FlacEncoder(Path file, AudioInfo info, SampleFormat format) {
        if (!format.isInteger()) {
            throw new BadInputException(file + ": FLAC cannot hold floats. Choose s16 or s24, or write a WAV.");
        }
        if (info.channels() > StreamInfo.MAX_CHANNELS) {
            throw new BadInputException(file + ": FLAC holds up to " + StreamInfo.MAX_CHANNELS + " channels, not "
                    + info.channels() + ". Write a WAV.");
        }
        this.info = info;
        bits = format.bits();
        dither = new Dither(bits);
        md5 = new Md5(info.channels(), bits);
        encoder = new FrameEncoder(stream());
        block = new int[info.channels()][BLOCK_FRAMES];
    }

    @Override
    public int blockFrames() {
        return BLOCK_FRAMES;
    }

    @Override
    public ByteBuffer header() {
        return FlacMetadata.write(
                stream(), FlacLayout.stated(info.layout(), info.tags().afterProcessing()));
    }

    @Override
    public ByteBuffer encode(double[] samples, int count) {
        md5.startBlock(count);
        for (int i = 0; i < count; i++) {
            for (int channel = 0; channel < block.length; channel++) {
                int sample = dither.quantize(samples[i * block.length + channel]);
                block[channel][i] = sample;
                md5.put(i, channel, sample);
            }
        }
        md5.finishBlock();
        frames += count;
        return encoder.encode(block, count, frames - count);
    }

    @Override
    public ByteBuffer trailer() {
        signature = md5.result();
        return ByteBuffer.allocate(0);
    }

    private StreamInfo stream() {
        return new StreamInfo(BLOCK_FRAMES, BLOCK_FRAMES, info.rateHz(), info.channels(), bits, frames, signature);
    }
}
