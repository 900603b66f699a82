package org.galahad4j.precondition.support;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;

/**
 * A strict lower triangle that grows by columns and is read by rows, in order. Each column has a cursor on its first
 * unread entry, and waits in the list of that entry's row.
 */
final class LinkedColumns {
    static final int NONE = -1;

    final int[] starts;
    int[] rows = new int[0];
    double[] values = new double[0];

    private final int[] cursors;
    private final int[] heads;
    private final int[] links;

    LinkedColumns(int n) {
        starts = new int[n + 1];
        cursors = new int[n];
        heads = new int[n];
        links = new int[n];
    }

    void reserve(int capacity) {
        if (rows.length < capacity) {
            resize(capacity);
        }
    }

    void clear() {
        Arrays.fill(heads, NONE);
    }

    /** Takes a column that has an entry in this row out of the row's list, or returns {@link #NONE}. */
    int pollColumnIn(int row) {
        int column = heads[row];
        if (column != NONE) {
            heads[row] = links[column];
        }
        return column;
    }

    /** Returns the entry under a column's cursor, and moves on. */
    double read(int column) {
        double value = values[cursors[column]++];
        enlist(column);
        return value;
    }

    /** Adds a multiple of the unread part of a column. */
    void addRest(int column, double factor, Accumulator sum) {
        sum.add(factor, rows, values, cursors[column], starts[column + 1]);
    }

    void addRestWithoutFill(int column, double factor, Accumulator sum) {
        sum.addWithoutFill(factor, rows, values, cursors[column], starts[column + 1]);
    }

    /** Makes the next column from a sorted part of the accumulator's list, divided by a pivot. */
    void append(int column, Accumulator source, int from, int to, double pivot) {
        int end = starts[column];
        if (to - from > rows.length - end) {
            int needed = Require.size("the number of entries in the factor", (long) end + to - from, 0);
            resize(Math.clamp(rows.length * 3L / 2, needed, Require.MAX_LENGTH));
        }
        cursors[column] = end;
        for (int k = from; k < to; k++, end++) {
            rows[end] = source.index(k);
            values[end] = source.valueAt(rows[end]) / pivot;
        }
        starts[column + 1] = end;
        enlist(column);
    }

    int entries() {
        return starts[cursors.length];
    }

    void resize(int capacity) {
        rows = Arrays.copyOf(rows, capacity);
        values = Arrays.copyOf(values, capacity);
    }

    private void enlist(int column) {
        if (cursors[column] < starts[column + 1]) {
            int row = rows[cursors[column]];
            links[column] = heads[row];
            heads[row] = column;
        }
    }
}
