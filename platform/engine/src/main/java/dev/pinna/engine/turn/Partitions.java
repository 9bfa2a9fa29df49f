package dev.pinna.engine.turn;

import dev.pinna.dsp.stream.RealFft;
import java.util.Arrays;

/**
 * The spectra of a filter's partitions or of a signal's latest blocks, end to end. A whole convolution is then one long
 * loop with one index, which the compiler vectorises.
 */
record Partitions(float[] re, float[] im) {
    static Partitions zeros(int length) {
        return new Partitions(new float[length], new float[length]);
    }

    /** Of taps cut into {@code count} partitions, each half as long as the transform. */
    static Partitions ofFilter(double[] taps, int count, RealFft fft) {
        int partitionFrames = fft.size() / 2;
        Partitions all = zeros(count * fft.bins());
        Partitions one = zeros(fft.bins());
        float[] frame = new float[fft.size()];
        for (int index = 0; index < count; index++) {
            for (int i = 0, tap = index * partitionFrames; i < partitionFrames; i++, tap++) {
                // Far below anything audible, products would be subnormal numbers, which are slow.
                frame[i] = tap < taps.length && Math.abs(taps[tap]) > 1e-15 ? (float) taps[tap] : 0;
            }
            fft.forward(frame, one.re, one.im);
            one.copyTo(0, all, index * fft.bins(), fft.bins());
        }
        return all;
    }

    void copyTo(int from, Partitions target, int to, int length) {
        System.arraycopy(re, from, target.re, to, length);
        System.arraycopy(im, from, target.im, to, length);
    }

    void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    void add(Partitions other) {
        for (int i = 0; i < re.length; i++) {
            re[i] += other.re[i];
            im[i] += other.im[i];
        }
    }

    void addProduct(Partitions a, Partitions b) {
        addProducts(re, a.re, b.re, -1, a.im, b.im);
        addProducts(im, a.re, b.im, 1, a.im, b.re);
    }

    private static void addProducts(float[] sum, float[] a, float[] b, float sign, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] + sign * c[i] * d[i];
        }
    }
}
