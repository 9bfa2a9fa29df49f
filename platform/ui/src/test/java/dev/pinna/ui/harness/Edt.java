package dev.pinna.ui.harness;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.swing.SwingUtilities;

/** Reaches the event thread from a test's. */
public final class Edt {
    /** Generous, for a loaded machine. */
    private static final long PATIENCE_S = 40;

    private Edt() {}

    public static <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        if (SwingUtilities.isEventDispatchThread()) {
            task.run();
        } else {
            SwingUtilities.invokeLater(task);
        }
        try {
            return task.get(PATIENCE_S, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new AssertionError(e.getCause().toString(), e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("the event thread does not answer", e);
        }
    }

    /** Waits for its end, so it must not open a modal dialog. */
    public static void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** Asks on the event thread until the condition holds, or fails with "waited in vain for WHAT". */
    public static void await(String what, BooleanSupplier condition) {
        if (!comesTrueWithin(Duration.ofSeconds(PATIENCE_S), condition)) {
            throw new AssertionError("waited in vain for " + what);
        }
    }

    static boolean comesTrueWithin(Duration patience, BooleanSupplier condition) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!get(condition::getAsBoolean)) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(15));
        }
        return true;
    }
}
