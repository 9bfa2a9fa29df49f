package dev.pinna.bundles.listeningroom;

import dev.pinna.api.Curve;
import dev.pinna.api.Ears;
import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Convolution;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Frames;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Spectrum;
import dev.pinna.dsp.Taps;
import dev.pinna.dsp.filter.Cascade;
import dev.pinna.dsp.filter.Fir;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Sets up a pair of loudspeakers at the seat, as one would real ones: an even tone, and a level that cannot clip. All four
 * paths get the same filter, and so do any other loudspeakers, so no difference between ears or directions changes.
 *
 * @param pair the pair that it was made for, calibrated
 * @param filter minimum phase, with the level in it
 */
record Calibration(Kernel pair, double[] filter) {
    /** Long enough to resolve a third of an octave at 250 Hz, where the room begins. */
    private static final double FILTER_MS = 40;

    /** The mean level of mono. It leaves room for the peaks of a usual room, so most settings are equally loud. */
    private static final double LEVEL_DB = -9.5;

    private static final double CEILING_DB = -0.1;

    /** Makes the pair even, then gives it a tone, and lowers it further if a full-scale sine would clip. */
    static Calibration of(Kernel pair, Cascade tone, int rateHz) {
        int filterFrames = Frames.filterLength(FILTER_MS, rateHz);
        int frames = pair.frames() + filterFrames - 1;
        int size = Frames.powerOfTwo(frames);
        Ears<Ears<Spectrum>> bySpeaker =
                Ears.of(speaker -> Ears.of(ear -> Spectrum.of(pair.taps(Route.of(speaker, ear)), size)));
        Function<Route, Spectrum> spectra =
                route -> bySpeaker.get(route.input()).get(route.output());
        Curve even = EvenTone.correction(spectra, rateHz);
        double[] taps = Fir.minimumPhase(
                hz -> Db.toGain(LEVEL_DB + even.levelDbAt(hz)) * tone.magnitude(hz), filterFrames, rateHz);
        Spectrum filter = Spectrum.of(taps, size);
        Kernel filtered = Kernel.of(
                route -> Arrays.copyOf(filter.times(spectra.apply(route)).inverse(), frames), pair.latencyFrames());
        double gain = Db.toGain(Math.min(0, CEILING_DB - Kernels.peakGainDb(filtered)));
        return new Calibration(Kernels.scale(filtered, gain), Taps.scale(taps, gain));
    }

    double[] apply(double[] taps) {
        return Convolution.of(taps, filter);
    }
}
