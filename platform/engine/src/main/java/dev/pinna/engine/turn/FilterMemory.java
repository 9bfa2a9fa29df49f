package dev.pinna.engine.turn;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Room for the tables' filters, outside the heap. On it, the collector would stop the sound for a tenth of a second to
 * copy them. It would also be slow to free an old table, so a new one takes the room of those that are no longer played.
 *
 * <p>Whoever stores a filter or takes a table's room holds this object's lock.
 */
public final class FilterMemory {
    /** A filter's real parts, and then its imaginary parts. */
    record Stored(FloatBuffer slab, int at) {
        void copyTo(Partitions target) {
            slab.get(at, target.re());
            slab.get(at + target.re().length, target.im());
        }
    }

    private static final int SLAB_FLOATS = 1 << 18;

    private final List<WeakReference<TurnTable>> tables = new ArrayList<>();
    private final Deque<FloatBuffer> spare = new ArrayDeque<>();

    /** Appends a filter to the last of a table's slabs, or to a further one. */
    synchronized Stored store(Partitions filter, TurnTable owner, Deque<FloatBuffer> slabs) {
        int floats = 2 * filter.re().length;
        if (slabs.isEmpty() || slabs.getLast().remaining() < floats) {
            tables.removeIf(known -> known.refersTo(null) || known.refersTo(owner));
            slabs.add(slab(floats));
            tables.add(new WeakReference<>(owner));
        }
        FloatBuffer slab = slabs.getLast();
        Stored stored = new Stored(slab, slab.position());
        slab.put(filter.re()).put(filter.im());
        return stored;
    }

    private FloatBuffer slab(int floats) {
        for (int i = 0; i < tables.size() && spare.isEmpty(); i++) {
            TurnTable table = tables.get(i).get();
            if (table != null) {
                spare.addAll(table.emptyIfAbandoned());
            }
        }
        return !spare.isEmpty() && spare.getFirst().capacity() >= floats
                ? spare.removeFirst().clear()
                : ByteBuffer.allocateDirect(Math.max(SLAB_FLOATS, floats) * Float.BYTES)
                        .order(ByteOrder.nativeOrder())
                        .asFloatBuffer();
    }
}
