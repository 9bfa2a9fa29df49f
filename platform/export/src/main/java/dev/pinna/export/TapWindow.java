package dev.pinna.export;

import dev.pinna.dsp.Taps;
import dev.pinna.dsp.Windows;
import java.util.List;

/**
 * The stretch around time zero to which all paths of a response are shortened, with a fade at each cut.
 *
 * @param framesBefore how many of its frames precede time zero
 */
record TapWindow(int start, int framesBefore, int frames) {
    /** The share of the taps on one side of time zero that is faded. */
    private static final double FADE = 0.25;

    /** The window that holds the most energy. */
    static TapWindow around(int timeZero, List<double[]> paths, int frames) {
        int best = Math.max(0, timeZero - frames + 1);
        double gainedEnergy = 0;
        // The sum starts anew at each best so far, so the peak's energy never swamps that of the ends.
        for (int start = best; start < timeZero; start++) {
            gainedEnergy += energyAt(paths, start + frames) - energyAt(paths, start);
            if (gainedEnergy >= 0) {
                best = start + 1;
                gainedEnergy = 0;
            }
        }
        return new TapWindow(best, timeZero - best, frames);
    }

    double[] cut(double[] taps) {
        int framesAfter = frames - 1 - framesBefore;
        double[] kept = Taps.slice(taps, start, start + frames);
        for (int i = 0; i < frames; i++) {
            boolean head = i < framesBefore;
            if (head ? start > 0 : start + frames < taps.length) {
                kept[i] *= Windows.tukey((double) (i - framesBefore) / (1 + (head ? framesBefore : framesAfter)), FADE);
            }
        }
        return kept;
    }

    double lostEnergy(double[] taps) {
        return Taps.energy(Taps.subtract(taps, Taps.delay(cut(taps), start)));
    }

    private static double energyAt(List<double[]> paths, int frame) {
        double energy = 0;
        for (double[] taps : paths) {
            energy += frame < taps.length ? taps[frame] * taps[frame] : 0;
        }
        return energy;
    }
}
