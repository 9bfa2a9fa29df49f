package dev.pinna.lab.listen.sound;

import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Convolution;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.plan.DesignedChain;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When each chain's sound arrives. The declared latency is not enough: a delay block, or the flight time in a measured
 * response, would shift the music at a switch and so give the system away.
 */
final class TimeAlignment {
    private TimeAlignment() {}

    /**
     * The frames to drop from the start of each chain's output. The first chain arrives at its peak, and each other one
     * where its response's energy, summed over the four paths, lies best on the first's. So neither polarity nor two
     * peaks of nearly one height can mislead.
     */
    static int[] of(List<DesignedChain> chains) {
        double[] first = energy(chains.get(0).linearPlan().stereoKernel());
        int last = first.length - 1;
        double[] reversed =
                IntStream.rangeClosed(0, last).mapToDouble(i -> first[last - i]).toArray();
        return chains.stream()
                .mapToInt(chain -> {
                    Kernel standIn = chain.linearPlan().stereoKernel();
                    int lag = Taps.peakIndex(Convolution.of(energy(standIn), reversed)) - last;
                    return Taps.peakIndex(first) + lag + chain.plan().latencyFrames() - standIn.latencyFrames();
                })
                .toArray();
    }

    private static double[] energy(Kernel kernel) {
        double[] energy = new double[Math.max(1, kernel.frames())];
        for (Route route : Route.values()) {
            double[] taps = kernel.taps(route);
            for (int i = 0; i < taps.length; i++) {
                energy[i] += taps[i] * taps[i];
            }
        }
        return energy;
    }
}
