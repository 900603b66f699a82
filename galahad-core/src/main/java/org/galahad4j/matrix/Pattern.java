package org.galahad4j.matrix;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;

/**
 * Where the entries of a matrix lie. Whatever the caller's scheme, it is held by columns with ascending rows and no
 * duplicates, beside a map from the caller's value array. A pattern never changes, so solvers may share one.
 */
public abstract sealed class Pattern permits SymmetricPattern, GeneralPattern {
    private static final int IGNORED = -1;

    private final StorageScheme scheme;
    private final int rowCount;
    private final int columnCount;
    private final int[] columnStarts;
    private final int[] rowIndices;
    private final int[] slots;
    private int outOfRange;
    private int upper;
    private String firstOutOfRange = "";

    Pattern(int rowCount, int columnCount, Entries entries, boolean symmetric) {
        this.rowCount = Require.size("the number of rows", rowCount, 0);
        this.columnCount = Require.size("the number of columns", columnCount, 0);
        scheme = entries.scheme();
        slots = new int[entries.count()];
        columnStarts = new int[columnCount + 1];
        rowIndices = compress(entries, symmetric, sortByRows(entries, symmetric));
    }

    /**
     * Checks the {@code lines + 1} pointers of a sparse-by-rows or sparse-by-columns matrix, and returns the number of
     * entries that they cover.
     */
    public static int entriesPointedAt(int lines, int[] pointers, IndexBase base) {
        if (Require.present("the pointer array", pointers).length <= lines) {
            throw new InvalidInputException("there are " + pointers.length + " pointers but must be " + (lines + 1));
        }
        if (pointers[0] != base.first()) {
            throw new InvalidInputException(
                    "the first pointer is " + pointers[0] + " but indices start at " + base.first());
        }
        for (int line = 0; line < lines; line++) {
            if (pointers[line + 1] < pointers[line]) {
                throw new InvalidInputException("the pointers decrease from " + pointers[line] + " to "
                        + pointers[line + 1] + " at position " + (line + 1));
            }
        }
        return Require.size("the number of entries", pointers[lines] - base.first(), 0);
    }

    /** The numbers of the usable entries by ascending row. Counts the others, and leaves each row in its slot. */
    private int[] sortByRows(Entries entries, boolean symmetric) {
        int[] rows = entries.rows();
        int[] columns = entries.columns();
        int base = entries.base().first();
        int[] rowStarts = new int[rowCount + 1];
        for (int entry = 0; entry < slots.length; entry++) {
            int row = rows[entry] - base;
            int column = columns[entry] - base;
            if (row < 0 || row >= rowCount || column < 0 || column >= columnCount) {
                ignore(entries, entry);
                continue;
            }
            boolean mirrored = symmetric && column > row;
            upper += mirrored ? 1 : 0;
            slots[entry] = mirrored ? column : row;
            rowStarts[slots[entry] + 1]++;
        }
        accumulate(rowStarts);
        int[] sorted = new int[slots.length - outOfRange];
        for (int entry = 0; entry < slots.length; entry++) {
            if (slots[entry] != IGNORED) {
                sorted[rowStarts[slots[entry]]++] = entry;
            }
        }
        return sorted;
    }

    private void ignore(Entries entries, int entry) {
        slots[entry] = IGNORED;
        if (outOfRange++ == 0) {
            firstOutOfRange = "(" + entries.rows()[entry] + ", " + entries.columns()[entry] + ") lies outside a "
                    + rowCount + " by " + columnCount + " matrix with indices from "
                    + entries.base().first();
        }
    }

    /** Rows arrive in ascending order, so a duplicate is always the entry last added to its column. */
    private int[] compress(Entries entries, boolean symmetric, int[] sorted) {
        int[] rows = entries.rows();
        int[] columns = entries.columns();
        int base = entries.base().first();
        int[] lastRow = new int[columnCount];
        Arrays.fill(lastRow, -1);
        for (int entry : sorted) {
            int column = (symmetric ? Math.min(rows[entry], columns[entry]) : columns[entry]) - base;
            if (lastRow[column] != slots[entry]) {
                lastRow[column] = slots[entry];
                columnStarts[column + 1]++;
            }
        }
        accumulate(columnStarts);
        int[] compressed = new int[columnStarts[columnCount]];
        int[] ends = lastRow;
        System.arraycopy(columnStarts, 0, ends, 0, columnCount);
        for (int entry : sorted) {
            int column = (symmetric ? Math.min(rows[entry], columns[entry]) : columns[entry]) - base;
            if (ends[column] == columnStarts[column] || compressed[ends[column] - 1] != slots[entry]) {
                compressed[ends[column]++] = slots[entry];
            }
            slots[entry] = ends[column] - 1;
        }
        return compressed;
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** Sums the caller's values into the compressed form. Nothing changes if they are refused. */
    final void gather(String name, double[] values, double[] compressed) {
        Require.finite(name, values, valueCount());
        if (scheme == StorageScheme.IDENTITY || scheme == StorageScheme.SCALED_IDENTITY) {
            Arrays.fill(compressed, scheme == StorageScheme.IDENTITY ? 1 : values[0]);
            return;
        }
        double[] sums = duplicates() == 0 ? compressed : new double[compressed.length];
        Arrays.fill(sums, 0);
        for (int entry = 0; entry < slots.length; entry++) {
            if (slots[entry] != IGNORED) {
                sums[slots[entry]] += values[entry];
            }
        }
        if (duplicates() > 0) {
            Require.finite("with duplicates summed, " + name, sums, sums.length);
            System.arraycopy(sums, 0, compressed, 0, sums.length);
        }
    }

    /** Throws an {@link InvalidInputException} that calls the matrix {@code name} if an index is out of range. */
    public final void requireInRange(String name) {
        if (outOfRange > 0) {
            throw new InvalidInputException(name + ": the entry " + firstOutOfRange);
        }
    }

    /** The scheme that the caller used. */
    public final StorageScheme scheme() {
        return scheme;
    }

    /** The number of rows. */
    public final int rows() {
        return rowCount;
    }

    /** The number of columns. */
    public final int columns() {
        return columnCount;
    }

    /** The length of the caller's value array. */
    public final int valueCount() {
        return switch (scheme) {
            case IDENTITY -> 0;
            case SCALED_IDENTITY -> 1;
            default -> slots.length;
        };
    }

    /** The number of distinct entries in the compressed form. */
    public final int entries() {
        return rowIndices.length;
    }

    /** The number of given entries that lie outside the matrix and are ignored. */
    public final int outOfRange() {
        return outOfRange;
    }

    /** The number of given entries that are added to an earlier one. */
    public final int duplicates() {
        return slots.length - outOfRange - rowIndices.length;
    }

    final int mirrored() {
        return upper;
    }

    /** Where the caller's entry number {@code entry} lies in the compressed form, or -1 if it is out of range. */
    public final int slotOf(int entry) {
        return slots[entry];
    }

    /** Where each column starts in the compressed form, and then the end. This is not a copy: do not change it. */
    public final int[] columnStarts() {
        return columnStarts;
    }

    /** The 0-based row of each entry of the compressed form. This is not a copy: do not change it. */
    public final int[] rowIndices() {
        return rowIndices;
    }
}
