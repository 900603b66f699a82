package org.galahad4j.linear.bsc;

import java.util.Arrays;
import java.util.BitSet;
import org.galahad4j.matrix.GeneralPattern;

/**
 * The distinct entries of each row of A, in the order in which the caller gave them.
 *
 * @param starts where each row starts in the other two arrays
 * @param slots where each entry lies in the compressed form
 */
record RowView(int[] starts, int[] slots, int[] columns) {
    static RowView of(GeneralPattern a) {
        int[] rows = a.rowIndices();
        int[] starts = new int[a.rows() + 1];
        for (int row : rows) {
            starts[row + 1]++;
        }
        for (int i = 0; i < a.rows(); i++) {
            starts[i + 1] += starts[i];
        }
        int[] slots = slotsByRow(a, starts.clone());
        return new RowView(starts, slots, columnsOf(a, slots));
    }

    private static int[] slotsByRow(GeneralPattern a, int[] next) {
        int[] rows = a.rowIndices();
        int[] slots = new int[rows.length];
        // Looking the rows up in a loop of their own lets the cache misses overlap.
        int[] given = distinctSlots(a);
        int[] givenRows = new int[given.length];
        for (int k = 0; k < given.length; k++) {
            givenRows[k] = rows[given[k]];
        }
        for (int k = 0; k < given.length; k++) {
            slots[next[givenRows[k]]++] = given[k];
        }
        return slots;
    }

    private static int[] distinctSlots(GeneralPattern a) {
        int[] slots = new int[a.entries()];
        if (a.duplicates() == 0) {
            Arrays.setAll(slots, a::slotOf);
            return slots;
        }
        BitSet seen = new BitSet(slots.length);
        for (int entry = 0, k = 0; k < slots.length; entry++) {
            int slot = a.slotOf(entry);
            if (!seen.get(slot)) {
                seen.set(slot);
                slots[k++] = slot;
            }
        }
        return slots;
    }

    private static int[] columnsOf(GeneralPattern a, int[] slots) {
        int[] starts = a.columnStarts();
        int[] columnOfSlot = new int[slots.length];
        for (int j = 0; j < a.columns(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                columnOfSlot[p] = j;
            }
        }
        int[] columns = new int[slots.length];
        for (int k = 0; k < slots.length; k++) {
            columns[k] = columnOfSlot[slots[k]];
        }
        return columns;
    }

    int longestRow() {
        int longest = 0;
        for (int i = 0; i + 1 < starts.length; i++) {
            longest = Math.max(longest, starts[i + 1] - starts[i]);
        }
        return longest;
    }
}
