package dev.pinna.engine.turn;

import dev.pinna.engine.turn.TurnTable.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The cells that sound in one partition, each with its weight at the start and at the end. The head lies between two cells
 * at either moment, so there are at most four.
 */
final class CellWeights {
    private static final int MOST = 4;

    private final TurnTable table;
    private final int[] degrees = new int[MOST];
    private final float[] from = new float[MOST];
    private final float[] to = new float[MOST];
    private int count;

    CellWeights(TurnTable table) {
        this.table = table;
    }

    int count() {
        return count;
    }

    /** Null if the table has given it up meanwhile. */
    @Nullable
    Cell cell(int index) {
        return table.cell(degrees[index]);
    }

    float from(int index) {
        return from[index];
    }

    float to(int index) {
        return to[index];
    }

    /** Starts the next partition, which ends at this yaw. Where cells are still missing, it blends those around the gap. */
    void moveTo(double yawDeg) {
        boolean first = count == 0;
        keepThoseThatSound();
        int below = nearestCell((int) Math.floor(yawDeg), -1);
        int above = nearestCell((int) Math.floor(yawDeg) + 1, 1);
        float share = (float) ((yawDeg - below) / (above - below));
        add(below, 1 - share);
        add(above, share);
        if (first) {
            System.arraycopy(to, 0, from, 0, count);
        }
    }

    void reset() {
        count = 0;
    }

    /** In a table that is empty, the search ends after one turn. */
    private int nearestCell(int fromDeg, int step) {
        int deg = fromDeg;
        while (table.cell(deg) == null && Math.abs(deg - fromDeg) < TurnTable.CELLS) {
            deg += step;
        }
        return deg;
    }

    private void keepThoseThatSound() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (to[i] > 0) {
                degrees[kept] = degrees[i];
                from[kept] = to[i];
                to[kept++] = 0;
            }
        }
        count = kept;
    }

    private void add(int deg, float weight) {
        int index = 0;
        while (index < count && degrees[index] != deg) {
            index++;
        }
        if (index < count) {
            to[index] = weight;
        } else if (weight > 0) {
            degrees[index] = deg;
            from[index] = 0;
            to[index] = weight;
            count++;
        }
    }
}
