package org.galahad4j.linear.uls;

import java.util.Arrays;
import org.galahad4j.matrix.GeneralMatrix;
import org.jspecify.annotations.Nullable;

/** The part of a sparse matrix that is yet to be eliminated: values by columns, and the pattern by rows as well. */
final class ActiveMatrix {
    /** A column this long, and at least this share full, keeps a map of its rows, so that no update has to scan it. */
    private static final int LONG_COLUMN = 256;

    private static final int LONG_COLUMN_SHARE = 16;
    private static final double UNKNOWN = -1;

    final CountLists rowLists;
    final CountLists columnLists;

    private final ZeroTest zeroTest;
    private final Line empty = new Line(0);
    private final Line[] columns;

    /** The columns of each row. Those already eliminated are weeded out only when the row is read. */
    private final int[][] rows;

    private final int[] rowLengths;
    private final int[] rowCounts;
    private final double[] largest;

    /** For a long column, the place of each row in it, or -1. */
    private final int[] @Nullable [] placeMaps;

    private final int[] sharedPlaceMap;
    private long entries;
    private int liveRows;
    private int liveColumns;

    ActiveMatrix(GeneralMatrix matrix, Scales scales, ZeroTest zeroTest) {
        int m = matrix.pattern().rows();
        int n = matrix.pattern().columns();
        this.zeroTest = zeroTest;
        rowLists = new CountLists(m, n);
        columnLists = new CountLists(n, m);
        columns = new Line[n];
        rows = new int[m][];
        Arrays.fill(rows, new int[0]);
        rowLengths = new int[m];
        rowCounts = new int[m];
        largest = new double[n];
        placeMaps = new int[n][];
        sharedPlaceMap = emptyPlaceMap();
        int[] starts = matrix.pattern().columnStarts();
        for (int j = n - 1; j >= 0; j--) {
            columns[j] = new Line(starts[j + 1] - starts[j]);
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int i = matrix.pattern().rowIndices()[p];
                if (matrix.values()[p] != 0) {
                    insert(i, j, scales.scaled(i, j, matrix.values()[p]));
                }
            }
            changed(j);
        }
        for (int i = m - 1; i >= 0; i--) {
            rowLists.move(i, rowCounts[i]);
        }
    }

    private int[] emptyPlaceMap() {
        int[] map = new int[rows.length];
        Arrays.fill(map, -1);
        return map;
    }

    long entries() {
        return entries;
    }

    boolean isFullerThan(double density) {
        return entries > density * liveRows * liveColumns;
    }

    int rowCount(int row) {
        return rowCounts[row];
    }

    Line column(int column) {
        return columns[column];
    }

    /** The columns in which a row has entries: the first {@link #rowCount} of the array. */
    int[] row(int row) {
        int[] indices = rows[row];
        for (int p = rowLengths[row] - 1; rowLengths[row] > rowCounts[row]; p--) {
            if (columns[indices[p]].size == 0) {
                indices[p] = indices[--rowLengths[row]];
            }
        }
        return indices;
    }

    double entry(int row, int column) {
        int place = placeOf(row, column);
        return place < 0 ? 0 : columns[column].values[place];
    }

    private int placeOf(int row, int column) {
        int[] map = placeMaps[column];
        return map == null ? columns[column].placeOf(row) : map[row];
    }

    /** The largest absolute value in a column, once the entries that count as zero have been dropped from it. */
    double largestIn(int column) {
        if (largest[column] == UNKNOWN) {
            Line line = columns[column];
            int top = line.placeOfLargest();
            boolean suspect = line.size > 0 && zeroTest.mayBeZero(line.indices[top], column, line.values[top]);
            double size = 0;
            for (int p = line.size - 1; p >= 0; p--) {
                if (zeroTest.drops(line.indices[p], column, line.values[p], suspect)) {
                    drop(column, p);
                } else {
                    size = Math.max(size, Math.abs(line.values[p]));
                }
            }
            largest[column] = size;
        }
        return largest[column];
    }

    /** Takes the pivot's row and column out, and subtracts their product from the rest. */
    Step eliminate(int row, int column) {
        double pivot = remove(column, placeOf(row, column));
        Line below = columns[column];
        columns[column] = empty;
        placeMaps[column] = null;
        columnLists.move(column, 0);
        liveColumns -= below.size > 0 ? 1 : 0;
        for (int p = 0; p < below.size; p++) {
            uncount(below.indices[p]);
        }
        Step step = Step.begin(row, column, pivot, below, rowCounts[row]);
        zeroTest.pivoted(step);
        int[] others = row(row);
        for (int p = rowCounts[row] - 1; p >= 0; p--) {
            update(others[p], step);
        }
        rowLists.move(row, 0);
        for (int p = 0; p < below.size; p++) {
            rowLists.move(below.indices[p], rowCounts[below.indices[p]]);
        }
        return step;
    }

    private void update(int column, Step step) {
        Line line = columns[column];
        if (placeMaps[column] == null && line.size > Math.max(LONG_COLUMN, rows.length / LONG_COLUMN_SHARE)) {
            placeMaps[column] = mapPlaces(line, emptyPlaceMap());
        }
        double entry = remove(column, placeOf(step.row(), column));
        step.upper().add(column, entry);
        zeroTest.updated(column, step, entry);
        int[] own = placeMaps[column];
        int[] map = own != null ? own : mapPlaces(line, sharedPlaceMap);
        Line lower = step.lower();
        for (int p = 0; p < lower.size; p++) {
            int row = lower.indices[p];
            if (map[row] >= 0) {
                line.values[map[row]] -= lower.values[p] * entry;
            } else {
                map[row] = line.size;
                insert(row, column, -lower.values[p] * entry);
            }
        }
        for (int p = 0; own == null && p < line.size; p++) {
            map[line.indices[p]] = -1;
        }
        changed(column);
    }

    private static int[] mapPlaces(Line line, int[] map) {
        for (int p = 0; p < line.size; p++) {
            map[line.indices[p]] = p;
        }
        return map;
    }

    private void changed(int column) {
        largest[column] = UNKNOWN;
        columnLists.move(column, columns[column].size);
    }

    private void insert(int row, int column, double value) {
        if (rowLengths[row] == rows[row].length) {
            rows[row] = Arrays.copyOf(rows[row], rowLengths[row] + rowLengths[row] / 2 + 4);
        }
        rows[row][rowLengths[row]++] = column;
        liveRows += rowCounts[row]++ == 0 ? 1 : 0;
        liveColumns += columns[column].size == 0 ? 1 : 0;
        columns[column].add(row, value);
        entries++;
    }

    /** Removes an entry from its column, and leaves it in the row's array. */
    private double remove(int column, int place) {
        Line line = columns[column];
        int row = line.indices[place];
        double value = line.values[place];
        int[] map = placeMaps[column];
        if (map != null) {
            map[line.indices[line.size - 1]] = place;
            map[row] = -1;
        }
        line.removeAt(place);
        liveColumns -= line.size == 0 ? 1 : 0;
        uncount(row);
        return value;
    }

    private void uncount(int row) {
        liveRows -= --rowCounts[row] == 0 ? 1 : 0;
        entries--;
    }

    private void drop(int column, int place) {
        int row = columns[column].indices[place];
        remove(column, place);
        // An empty column stays empty, and is weeded out like an eliminated one.
        if (columns[column].size > 0) {
            int p = rowLengths[row] - 1;
            while (rows[row][p] != column) {
                p--;
            }
            rows[row][p] = rows[row][--rowLengths[row]];
        }
        rowLists.move(row, rowCounts[row]);
        columnLists.move(column, columns[column].size);
    }
}
