package dev.pinna.engine.turn;

import dev.pinna.engine.Sleep;
import dev.pinna.host.Daemons;
import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Fills the tables that are being played, on one thread that lives as long as any of them. The newest comes first, since
 * during a drag each is soon replaced.
 */
public final class TableFiller implements AutoCloseable {
    private static final int IDLE_MS = 20;

    /** Weak, since a table pins its bundle. */
    private final Deque<WeakReference<TurnTable>> tables = new ConcurrentLinkedDeque<>();

    private boolean running;

    synchronized void add(TurnTable table) {
        tables.removeIf(known -> known.refersTo(table));
        tables.addFirst(new WeakReference<>(table));
        if (!running) {
            running = true;
            Daemons.start("pinna-turn", this::run);
        }
    }

    @Override
    public void close() {
        tables.clear();
    }

    private void run() {
        while (hasWork()) {
            if (!fillOneCell()) {
                Sleep.ms(IDLE_MS);
            }
        }
    }

    private synchronized boolean hasWork() {
        tables.removeIf(known -> known.refersTo(null));
        running = !tables.isEmpty();
        return running;
    }

    private boolean fillOneCell() {
        for (WeakReference<TurnTable> known : tables) {
            TurnTable table = known.get();
            if (table != null && table.isInUse() && table.fillNext()) {
                return true;
            }
        }
        return false;
    }
}
