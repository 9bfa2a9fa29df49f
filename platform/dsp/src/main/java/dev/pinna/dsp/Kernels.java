package dev.pinna.dsp;

import dev.pinna.api.Ear;
import dev.pinna.api.Ears;
import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The algebra of kernels: in series, in parallel, aligned and trimmed. */
public final class Kernels {
    /** What may be cut from a kernel, against its energy. At -120 dB the ITD filter's delay is already 1.6 µs off. */
    public static final double NEGLIGIBLE_DB = -150;

    private Kernels() {}

    /** The system that runs {@code first} and then {@code second}. */
    public static Kernel series(Kernel first, Kernel second) {
        if (second.equals(Kernel.WIRE)) {
            return first;
        }
        KernelBuffer product = new KernelBuffer();
        product.addSeries(first, second);
        return product.toKernel();
    }

    /** The sum of two systems, with their times zero aligned. */
    public static Kernel sum(Kernel a, Kernel b) {
        int latencyFrames = Math.max(a.latencyFrames(), b.latencyFrames());
        Kernel alignedA = alignedTo(a, latencyFrames);
        Kernel alignedB = alignedTo(b, latencyFrames);
        return Kernel.of(route -> Taps.add(alignedA.taps(route), alignedB.taps(route)), latencyFrames);
    }

    public static Kernel scale(Kernel kernel, double factor) {
        return factor == 1 ? kernel : kernel.map(taps -> Taps.scale(taps, factor));
    }

    /** The same system, padded to a latency that is at least its own. */
    public static Kernel alignedTo(Kernel kernel, int latencyFrames) {
        int padding = latencyFrames - kernel.latencyFrames();
        if (padding < 0) {
            throw new IllegalArgumentException(kernel + " cannot be padded to a latency of " + latencyFrames);
        }
        return padding == 0
                ? kernel
                : kernel.map(taps -> Taps.delay(taps, padding)).withLatency(latencyFrames);
    }

    /** For an input whose two channels are the same: the same result from the left alone, at half the cost. */
    public static Kernel fromTheLeft(Kernel kernel) {
        double[] silent = {};
        return new Kernel(
                Taps.add(kernel.ll(), kernel.rl()),
                Taps.add(kernel.lr(), kernel.rr()),
                silent,
                silent,
                kernel.latencyFrames());
    }

    /** The sum of squares of all four paths. */
    public static double energy(Kernel kernel) {
        return Arrays.stream(Route.values())
                .mapToDouble(route -> Taps.energy(kernel.taps(route)))
                .sum();
    }

    /** Cuts from the end of each path what is {@linkplain #NEGLIGIBLE_DB negligible} against that path's energy. */
    public static Kernel trimTail(Kernel kernel) {
        return kernel.map(taps -> {
            int length = trimmedLength(taps, taps.length, Taps.energy(taps));
            return length == taps.length ? taps : Arrays.copyOf(taps, length);
        });
    }

    /** Cuts from the start what is negligible in every path, but never past time zero, and lowers the latency. */
    public static Kernel trimHead(Kernel kernel) {
        int cut = Arrays.stream(Route.values())
                .mapToInt(route -> negligibleHead(kernel.taps(route)))
                .reduce(kernel.latencyFrames(), Math::min);
        return kernel.map(taps -> Taps.slice(taps, cut, Math.max(cut, taps.length)))
                .withLatency(kernel.latencyFrames() - cut);
    }

    /** The most that a full-scale sine can reach at either ear: the largest |LL|+|RL| or |LR|+|RR| over frequency. */
    public static double peakGainDb(Kernel kernel) {
        return peakGainDb(List.of(new Ears<>(kernel.ll(), kernel.lr()), new Ears<>(kernel.rl(), kernel.rr())));
    }

    /** The same for any number of channels, given the response of each at both ears. */
    public static double peakGainDb(List<Ears<double[]>> channels) {
        int frames = channels.stream()
                .mapToInt(ears -> Math.max(ears.left().length, ears.right().length))
                .reduce(0, Math::max);
        // Four bins to each of the responses' own keep a sharp resonance from falling between two.
        int size = Frames.powerOfTwo(Math.max(1 << 16, Math.min(4.0 * frames, 1 << 22)));
        double[] frame = new double[Math.max(size, Frames.powerOfTwo(frames))];
        double[] sum = new double[frame.length / 2 + 1];
        double peak = 0;
        for (Ear ear : Ear.values()) {
            Arrays.fill(sum, 0);
            for (Ears<double[]> channel : channels) {
                Spectrum spectrum = spectrumIn(frame, channel.get(ear));
                for (int bin = 0; bin < sum.length; bin++) {
                    sum[bin] += spectrum.magnitude(bin);
                }
            }
            peak = Math.max(peak, Taps.peak(sum));
        }
        return Db.ofGain(peak);
    }

    /** How long after time zero every path stays 40 dB below the largest sample; 0 for a silent kernel. */
    public static int leadingSilenceFrames(Kernel kernel) {
        List<double[]> paths = Arrays.stream(Route.values()).map(kernel::taps).toList();
        double audible =
                Db.toGain(-40) * paths.stream().mapToDouble(Taps::peak).max().orElseThrow();
        int onset = paths.stream()
                .flatMapToInt(taps -> IntStream.range(0, taps.length)
                        .filter(i -> Math.abs(taps[i]) > audible)
                        .limit(1))
                .min()
                .orElse(0);
        return Math.max(0, onset - kernel.latencyFrames());
    }

    /** How many of a path's taps are left without its negligible tail. */
    static int trimmedLength(double[] taps, int length, double energy) {
        double allowance = energy * Db.toPower(NEGLIGIBLE_DB);
        int kept = length;
        while (kept > 0 && (allowance -= taps[kept - 1] * taps[kept - 1]) >= 0) {
            kept--;
        }
        return kept;
    }

    private static Spectrum spectrumIn(double[] frame, double[] taps) {
        System.arraycopy(taps, 0, frame, 0, taps.length);
        Arrays.fill(frame, taps.length, frame.length, 0);
        return Spectrum.inPlace(frame);
    }

    private static int negligibleHead(double[] taps) {
        double allowance = Taps.energy(taps) * Db.toPower(NEGLIGIBLE_DB);
        for (int i = 0; i < taps.length; i++) {
            allowance -= taps[i] * taps[i];
            if (allowance < 0) {
                return i;
            }
        }
        return Integer.MAX_VALUE;
    }
}
