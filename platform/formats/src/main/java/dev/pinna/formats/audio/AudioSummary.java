package dev.pinna.formats.audio;

import dev.pinna.dsp.Db;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * What an audio file turns out to hold when all of it is decoded, in constant memory. Any damage is found on the way.
 *
 * @param encoding in words, such as "WAV, 24-bit"
 * @param info with the true length
 * @param peakDb of each channel's samples, against full scale
 */
public record AudioSummary(String encoding, AudioInfo info, double[] peakDb, List<String> notices) {
    private static final int BLOCK_FRAMES = 4096;

    public static AudioSummary of(Path file) {
        try (DecodingReader reader = AudioFiles.openDecoding(file)) {
            AudioInfo stated = reader.info();
            float[][] block = new float[stated.channels()][BLOCK_FRAMES];
            double[] peaks = new double[stated.channels()];
            long frames = 0;
            for (int count; (count = reader.read(block, BLOCK_FRAMES)) > 0; frames += count) {
                for (int channel = 0; channel < peaks.length; channel++) {
                    peaks[channel] = Math.max(peaks[channel], peak(block[channel], count));
                }
            }
            return new AudioSummary(
                    reader.encoding(),
                    new AudioInfo(stated.rateHz(), stated.channels(), frames, stated.tags(), stated.layout()),
                    Arrays.stream(peaks).map(Db::ofGain).toArray(),
                    reader.notices());
        }
    }

    private static float peak(float[] samples, int count) {
        float peak = 0;
        for (int i = 0; i < count; i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        return peak;
    }
}
