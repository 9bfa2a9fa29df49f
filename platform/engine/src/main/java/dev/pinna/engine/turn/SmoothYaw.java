package dev.pinna.engine.turn;

import java.util.Arrays;

/**
 * The mean of the latest few readings, each taken the short way round from the one before. A tracker moves in steps, 6°
 * at 50 Hz in a quick turn, and each step would be a click.
 */
final class SmoothYaw {
    /** About 11 ms: it leaves the steps' harmonics above 250 Hz below -50 dB, and a pose in the sound within 20 ms. */
    static final int READINGS = 4;

    private final double[] readingsDeg = new double[READINGS];
    private int newest = -1;

    /** The result is continuous, so it may be any number of turns. */
    double next(double readingDeg) {
        if (newest < 0) {
            Arrays.fill(readingsDeg, shortWay(readingDeg));
            newest = 0;
        }
        double lastDeg = readingsDeg[newest];
        newest = (newest + 1) % READINGS;
        readingsDeg[newest] = lastDeg + shortWay(readingDeg - lastDeg);
        double sum = 0;
        for (double deg : readingsDeg) {
            sum += deg;
        }
        return sum / READINGS;
    }

    void reset() {
        newest = -1;
    }

    private static double shortWay(double deg) {
        return Double.isFinite(deg) ? deg - 360 * Math.rint(deg / 360) : 0;
    }
}
