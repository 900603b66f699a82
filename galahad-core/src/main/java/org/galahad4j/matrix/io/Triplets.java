package org.galahad4j.matrix.io;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.TextFile;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Pattern;

/** The entries of a file, 0-based, each with its line. Storage grows with what is read, not with what is promised. */
final class Triplets {
    static final int LARGEST_DIMENSION = 100_000_000;

    /** Twice as many, for both triangles, still fit an array. */
    static final int MOST_ENTRIES = 1_000_000_000;

    /** What reading and compressing take at their peak. */
    private static final long BYTES_PER_ENTRY = 48;

    private static final long BYTES_PER_DIMENSION = 8;
    private static final int FIRST_CAPACITY = 1024;

    final int rowCount;
    final int columnCount;
    final Symmetry symmetry;

    int count;
    int[] rows = {};
    int[] columns = {};
    double[] values = {};

    private final TextFile file;
    private final long sizeLine;
    private final long promised;
    private int[] lines = {};

    /** Starts a matrix whose size stands on the line last read, and refuses one that is too large. */
    Triplets(TextFile file, int rowCount, int columnCount, long promised, Symmetry symmetry) {
        this.file = file;
        this.rowCount = rowCount;
        this.columnCount = columnCount;
        this.promised = promised;
        this.symmetry = symmetry;
        sizeLine = file.lineNumber();
        if (symmetry != Symmetry.GENERAL) {
            requireSquare();
        }
        if (promised > MOST_ENTRIES) {
            throw file.mistake(promised + " entries are too many; the limit is " + MOST_ENTRIES);
        }
        long needed = BYTES_PER_ENTRY * promised + BYTES_PER_DIMENSION * ((long) rowCount + columnCount);
        long available = Runtime.getRuntime().maxMemory();
        if (needed > available) {
            throw file.mistake("a " + shape() + " matrix with " + promised + " entries is too large: it needs "
                    + (needed >> 20) + " MB of memory, and there are " + (available >> 20));
        }
    }

    void requireSquare() {
        if (rowCount != columnCount || rowCount == 0) {
            throw file.mistake(sizeLine, "a symmetric matrix must be square and not empty, but this is " + shape());
        }
    }

    Triplets requireColumns(int needed) {
        if (columnCount != needed) {
            throw new InvalidInputException(
                    file.located(sizeLine, "the matrix is " + shape() + " but needs " + needed + " columns"));
        }
        return this;
    }

    private String shape() {
        return rowCount + " by " + columnCount;
    }

    void add(int row, int column, double value) {
        if (count == rows.length) {
            resize((int) Math.min(promised, Math.max(FIRST_CAPACITY, 4L * count)));
        }
        rows[count] = row;
        columns[count] = column;
        set(count++, value);
    }

    /** Gives an entry the value that stands on the line last read. */
    void set(int entry, double value) {
        values[entry] = value;
        lines[entry] = (int) file.lineNumber();
    }

    private void resize(int capacity) {
        if (capacity != rows.length) {
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
            lines = Arrays.copyOf(lines, capacity);
        }
    }

    /** Leaves the arrays exactly as long as the number of entries. */
    void trim() {
        resize(count);
    }

    /** Adds the mirror image of each entry off the diagonal, for a file that stores one triangle. */
    void mirror() {
        int given = count;
        resize(2 * given);
        for (int entry = 0; entry < given; entry++) {
            if (rows[entry] != columns[entry]) {
                rows[count] = columns[entry];
                columns[count] = rows[entry];
                values[count] = symmetry == Symmetry.SKEW ? -values[entry] : values[entry];
                lines[count++] = lines[entry];
            } else if (symmetry == Symmetry.SKEW && values[entry] != 0) {
                throw mistake(entry, "a skew-symmetric matrix has only zeros on its diagonal");
            }
        }
    }

    GeneralMatrix toGeneral() {
        if (symmetry != Symmetry.GENERAL) {
            SymmetricAssembly.requireOneTriangle(this);
            mirror();
        }
        trim();
        GeneralPattern given = GeneralPattern.coordinate(rowCount, columnCount, rows, columns);
        return GeneralPattern.sparseByColumns(rowCount, columnCount, given.columnStarts(), given.rowIndices())
                .withValues(sums(given, 0));
    }

    double[] toVector() {
        if (rowCount != 1 && columnCount != 1) {
            throw file.mistake(sizeLine, "a vector has one column or one row, but this is a " + shape() + " matrix");
        }
        double[] vector = new double[rowCount * columnCount];
        for (int entry = 0; entry < count; entry++) {
            accumulate(entry, vector, rows[entry] + columns[entry]);
        }
        return vector;
    }

    /** The compressed values of the entries below the diagonal (side 1), above it (-1) or anywhere (0), and on it. */
    double[] sums(Pattern pattern, int side) {
        double[] sums = new double[pattern.entries()];
        for (int entry = 0; entry < count; entry++) {
            if (side * (rows[entry] - columns[entry]) >= 0) {
                accumulate(entry, sums, pattern.slotOf(entry));
            }
        }
        return sums;
    }

    private void accumulate(int entry, double[] sums, int slot) {
        // Adding to a zero would lose the sign of -0.
        sums[slot] = sums[slot] == 0 ? values[entry] : sums[slot] + values[entry];
        if (Double.isInfinite(sums[slot])) {
            throw mistake(entry, "the sum of the entries at " + place(entry) + " is too large for double precision");
        }
    }

    /** Where an entry lies, as the file counts. */
    String place(int entry) {
        return "(" + (rows[entry] + 1) + ", " + (columns[entry] + 1) + ")";
    }

    String mirroredPlace(int entry) {
        return "(" + (columns[entry] + 1) + ", " + (rows[entry] + 1) + ")";
    }

    InvalidInputException mistake(int entry, String cause) {
        return file.mistake(lines[entry], cause);
    }
}
