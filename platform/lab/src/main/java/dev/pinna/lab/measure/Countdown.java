package dev.pinna.lab.measure;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** The time that a listener is given to turn. */
public final class Countdown {
    private static final int TICK_MS = 100;

    private Countdown() {}

    /** Waits, and tells the seconds that are left ten times a second. Interrupting the thread cancels it. */
    public static void run(double seconds, DoubleConsumer secondsLeft) {
        try {
            for (long leftMs = Math.round(1000 * seconds); leftMs > 0; leftMs -= TICK_MS) {
                secondsLeft.accept(leftMs / 1000.0);
                Thread.sleep(Math.min(leftMs, TICK_MS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the countdown was cancelled");
        }
    }
}
