package dev.pinna.formats.audio;

import dev.pinna.formats.Limits;
import dev.pinna.formats.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Splits what a {@link Decoder} gives into channels, and refuses samples that are not finite. */
final class DecodingReader implements AudioReader {
    /** Small enough for a block to stay in the processor's cache between decoding and splitting. */
    private static final int BLOCK_SAMPLES = 1 << 14;

    private final InputFile file;
    private final Decoder decoder;
    private final AudioInfo info;
    private final int channels;
    private final double[] block = new double[BLOCK_SAMPLES];
    private long position;

    DecodingReader(InputFile file, Decoder decoder) {
        this.file = file;
        this.decoder = decoder;
        info = decoder.info();
        channels = info.channels();
    }

    /** Refuses a header whose rate or channels no decoder could work with. */
    static void checkLayout(InputFile file, int rateHz, int channels) {
        if (rateHz <= 0 || channels <= 0) {
            throw file.damaged("its header gives " + channels + " channels at " + rateHz + " Hz");
        }
        if (channels > Limits.MAX_CHANNELS) {
            throw file.fault("it has " + channels + " channels, and the limit is " + Limits.MAX_CHANNELS
                    + ". Export only the channels that you need.");
        }
    }

    @Override
    public AudioInfo info() {
        return info;
    }

    @Override
    public OptionalDouble durationS() {
        return decoder.durationS();
    }

    @Override
    public List<String> notices() {
        return decoder.notices();
    }

    String encoding() {
        return decoder.encoding();
    }

    @Override
    public int read(float[][] into, int frames) {
        int done = 0;
        while (done < frames) {
            int count = decoder.decode(block, Math.min(frames - done, BLOCK_SAMPLES / channels));
            if (count == 0) {
                break;
            }
            for (int channel = 0; channel < channels; channel++) {
                split(channel, into[channel], done, count);
            }
            position += count;
            done += count;
        }
        return done;
    }

    /**
     * Reads the whole file in double precision. Memory grows with the audio that is read, not with the length in the
     * header.
     */
    Audio readAll(int maxFrames) {
        int limit = Math.min(maxFrames, Limits.MAX_WHOLE_SAMPLES / channels);
        checkLength(info.frames(), limit);
        double[][] all = new double[channels][0];
        int done = 0;
        for (int count; (count = decoder.decode(block, BLOCK_SAMPLES / channels)) > 0; done += count) {
            if (done + count > all[0].length) {
                checkLength(done + count, limit);
                long most = info.frames() >= done + count ? info.frames() : limit;
                resize(all, (int) Math.min(2L * (done + count), most));
            }
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0; i < count; i++) {
                    all[channel][done + i] = sample(i, channel);
                }
            }
            position += count;
        }
        resize(all, done);
        return new Audio(info.rateHz(), all);
    }

    @Override
    public void seek(long frame) {
        position = Math.max(0, info.frames() < 0 ? frame : Math.min(frame, info.frames()));
        decoder.seek(position);
    }

    @Override
    public void close() {
        try (file) {
            decoder.close();
        }
    }

    private void split(int channel, float[] into, int offset, int count) {
        for (int i = 0; i < count; i++) {
            into[offset + i] = (float) sample(i, channel);
        }
    }

    private double sample(int frame, int channel) {
        double sample = block[frame * channels + channel];
        if (!(Math.abs(sample) <= Float.MAX_VALUE)) {
            throw notANumber(sample, position + frame, channel);
        }
        return sample;
    }

    private RuntimeException notANumber(double sample, long frame, int channel) {
        return file.fault("channel " + (channel + 1) + " holds " + (Double.isNaN(sample) ? "NaN" : "an infinite value")
                + " in place of a sample at frame " + frame + " (" + seconds(frame)
                + " s). The program that made the file went wrong: export it again.");
    }

    private void checkLength(long frames, int limit) {
        if (frames > limit) {
            throw file.fault("it is longer than the limit of " + limit + " frames (" + seconds(limit)
                    + " s) for an impulse response or a recording. Check that it is the file you meant, or cut it.");
        }
        Limits.checkMemory(file.path(), frames * channels * Double.BYTES);
    }

    private String seconds(long frames) {
        return Numbers.fixed((double) frames / info.rateHz(), 3);
    }

    private static void resize(double[][] channels, int frames) {
        Arrays.setAll(channels, c -> channels[c].length == frames ? channels[c] : Arrays.copyOf(channels[c], frames));
    }
}
