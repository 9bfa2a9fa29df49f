package dev.pinna.export;

import dev.pinna.api.Kernel;
import dev.pinna.api.Route;
import dev.pinna.dsp.Db;
import dev.pinna.dsp.Kernels;
import dev.pinna.dsp.Taps;
import dev.pinna.engine.plan.Plan;
import dev.pinna.formats.audio.Audio;
import java.util.Arrays;

/**
 * A chain at one rate, as it goes into a file.
 *
 * @param frames the file's length, which no path exceeds
 * @param lostDb what shortening took away, against the whole response's energy; {@link Db#SILENCE} if nothing
 */
public record ImpulseResponse(Kernel kernel, int rateHz, int frames, double lostDb) {
    /** The whole response of a linear plan, less its negligible head. */
    public static ImpulseResponse of(Plan linear) {
        Kernel kernel = Kernels.trimHead(linear.stereoKernel());
        return new ImpulseResponse(
                kernel, linear.rateHz(), Math.max(kernel.frames(), kernel.latencyFrames() + 1), Db.SILENCE);
    }

    /** The response in exactly this many frames: padded, or cut by {@link TapWindow}. */
    public ImpulseResponse withFrames(int newFrames) {
        if (newFrames >= frames) {
            return new ImpulseResponse(kernel, rateHz, newFrames, lostDb);
        }
        Kernel cut = TapWindow.cut(kernel, newFrames);
        double lostEnergy = Kernels.energy(Kernels.sum(kernel, Kernels.scale(cut, -1)));
        double lost = lostEnergy == 0 ? Db.SILENCE : Db.ofPower(lostEnergy / Kernels.energy(kernel));
        return new ImpulseResponse(cut, rateHz, newFrames, lost);
    }

    public ImpulseResponse withGainDb(double gainDb) {
        return new ImpulseResponse(Kernels.scale(kernel, Db.toGain(gainDb)), rateHz, frames, lostDb);
    }

    /** One path, as long as the file. */
    public double[] taps(Route route) {
        return Taps.slice(kernel.taps(route), 0, frames);
    }

    /** These paths as the channels of a file. */
    public Audio audio(Route... routes) {
        return new Audio(rateHz, Arrays.stream(routes).map(this::taps).toArray(double[][]::new));
    }

    public double latencyMs() {
        return 1000.0 * kernel.latencyFrames() / rateHz;
    }

    /** The largest tap against full scale, which is what an integer file has to hold. */
    public double peakTapDb() {
        return Db.ofGain(Arrays.stream(Route.values())
                .mapToDouble(route -> Taps.peak(kernel.taps(route)))
                .reduce(0, Math::max));
    }
}
