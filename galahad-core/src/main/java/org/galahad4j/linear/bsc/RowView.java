package org.galahad4j.linear.bsc;

import java.util.Arrays;
import java.util.BitSet;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.ordering.Permutations;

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
        int[] scratch = distinctSlots(a);
        // Looking the rows up in a loop of their own lets the cache misses overlap.
        int[] givenRows = Permutations.select(rows, scratch);
        int[] slots = new int[rows.length];
        int[] next = starts.clone();
        for (int k = 0; k < slots.length; k++) {
            slots[next[givenRows[k]]++] = scratch[k];
        }
        // Both arrays are as long as A, so they are used again.
        findColumnOfEachSlot(a, scratch);
        int[] columns = givenRows;
        for (int k = 0; k < slots.length; k++) {
            columns[k] = scratch[slots[k]];
        }
        return new RowView(starts, slots, columns);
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

    private static void findColumnOfEachSlot(GeneralPattern a, int[] columns) {
        int[] starts = a.columnStarts();
        for (int j = 0; j < a.columns(); j++) {
            Arrays.fill(columns, starts[j], starts[j + 1], j);
        }
    }

    int longestRow() {
        int longest = 0;
        for (int i = 0; i + 1 < starts.length; i++) {
            longest = Math.max(longest, starts[i + 1] - starts[i]);
        }
        return longest;
    }
}
