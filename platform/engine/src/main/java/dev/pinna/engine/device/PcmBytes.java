package dev.pinna.engine.device;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A buffer of signed little-endian frames, as a sound card takes and gives them. */
final class PcmBytes {
    private final int sampleBytes;
    private final int[] slots;
    private final int channels;
    private final double fullScale;
    private final byte[] bytes;
    private final SplittableRandom random = new SplittableRandom(0);

    /** @param slots where in a frame each of the caller's channels stands */
    PcmBytes(int bits, int[] slots, int frames) {
        this.slots = slots;
        channels = Arrays.stream(slots).max().orElseThrow() + 1;
        sampleBytes = bits / 8;
        fullScale = 1L << (bits - 1);
        bytes = new byte[frames * channels * sampleBytes];
    }

    byte[] bytes() {
        return bytes;
    }

    int frameBytes() {
        return channels * sampleBytes;
    }

    /** 16 bits get triangular dither, except on digital silence. */
    void encode(float[][] block, int from, int frames) {
        for (int i = from; i < from + frames; i++) {
            for (int channel = 0; channel < slots.length; channel++) {
                int at = (i - from) * frameBytes() + slots[channel] * sampleBytes;
                float sample = block[channel][i];
                double dither = sampleBytes == 2 && sample != 0 ? random.nextDouble() + random.nextDouble() - 1 : 0;
                long value = Math.round(Math.max(-fullScale, Math.min(fullScale - 1, sample * fullScale + dither)));
                for (int shift = 0; shift < 8 * sampleBytes; shift += 8) {
                    bytes[at++] = (byte) (value >> shift);
                }
            }
        }
    }

    void decode(float[][] block, int from, int frames) {
        for (int i = 0; i < frames; i++) {
            for (int channel = 0; channel < slots.length; channel++) {
                block[channel][from + i] = sampleAt(i * frameBytes() + slots[channel] * sampleBytes);
            }
        }
    }

    private float sampleAt(int at) {
        int value = bytes[at + sampleBytes - 1];
        for (int lower = sampleBytes - 2; lower >= 0; lower--) {
            value = (value << 8) | (bytes[at + lower] & 0xff);
        }
        return (float) (value / fullScale);
    }
}
