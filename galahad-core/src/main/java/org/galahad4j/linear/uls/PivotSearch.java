package org.galahad4j.linear.uls;

import java.util.PriorityQueue;

/** Markowitz's search: among the stable entries of the shortest rows and columns, the one that can cause least fill. */
final class PivotSearch {
    /** Searching more lines than this saves little fill, and searching all would take quadratic time. */
    private static final int USUAL_LIMIT = 8;

    /** After this many times the limit in vain, stability alone chooses the pivot. */
    private static final int PATIENCE = 4;

    /** Testing an entry against a line this many times longer than the one being searched would dominate the work. */
    private static final long LOPSIDED = 500;

    private static final long NOTHING_FOUND = Long.MAX_VALUE;

    private record Peak(double size, int column) implements Comparable<Peak> {
        @Override
        public int compareTo(Peak other) {
            return Double.compare(other.size, size);
        }
    }

    private final ActiveMatrix matrix;
    private final Pivoting pivoting;
    private final double threshold;
    private final long limit;

    /** For complete pivoting, the largest entry of each column. Outdated ones are discarded as they reach the top. */
    private final PriorityQueue<Peak> peaks = new PriorityQueue<>();

    private double floor;
    private long entriesAtStart;
    private long searched;
    private long bestCost;
    private double bestShare;
    private int bestRow;
    private int bestColumn;

    PivotSearch(ActiveMatrix matrix, int columns, Pivoting pivoting, double threshold, int limit) {
        this.matrix = matrix;
        this.pivoting = pivoting;
        this.threshold = threshold;
        this.limit = limit > 0 ? limit : USUAL_LIMIT;
        for (int j = 0; j < columns; j++) {
            notePeak(j);
        }
    }

    private void notePeak(int column) {
        if (pivoting == Pivoting.COMPLETE && matrix.largestIn(column) > 0) {
            peaks.add(new Peak(matrix.largestIn(column), column));
        }
    }

    /** Looks for a pivot, and finds none only if all that remains is zero. */
    boolean find() {
        // Looking at a column drops its zeros and so reorders the lists; the search then starts again.
        while (matrix.entries() > 0) {
            entriesAtStart = matrix.entries();
            search();
            if (matrix.entries() == entriesAtStart) {
                return true;
            }
        }
        return false;
    }

    /** Eliminates with the pivot that was found. */
    Step eliminate() {
        Step step = matrix.eliminate(bestRow, bestColumn);
        for (int p = 0; p < step.upper().size; p++) {
            notePeak(step.upper().indices[p]);
        }
        return step;
    }

    private void search() {
        bestCost = NOTHING_FOUND;
        searched = 0;
        floor = pivoting == Pivoting.COMPLETE ? threshold * highestPeak().size() : 0;
        for (int count = 1; goesOn(count); count++) {
            searchColumns(count);
            searchRows(count);
        }
        if (bestCost == NOTHING_FOUND && matrix.entries() == entriesAtStart) {
            climbFrom(pivoting == Pivoting.COMPLETE ? highestPeak().column() : shortestColumn());
        }
    }

    /** No entry outside the lines that were searched can cost less than (count - 1) squared. */
    private boolean goesOn(int count) {
        boolean promising = bestCost == NOTHING_FOUND
                ? searched < PATIENCE * limit && count <= entriesAtStart
                : searched < limit && bestCost > (long) (count - 1) * (count - 1);
        return promising && matrix.entries() == entriesAtStart;
    }

    private void searchColumns(int count) {
        CountLists lists = matrix.columnLists;
        for (int j = lists.first(count); j != CountLists.NONE && goesOn(count); j = lists.next(j), searched++) {
            Line column = matrix.column(j);
            for (int p = 0; p < column.size; p++) {
                if (!pivoting.looksAlongRows() || matrix.rowCount(column.indices[p]) < LOPSIDED * count) {
                    consider(column.indices[p], j, column.values[p]);
                }
            }
        }
    }

    private void searchRows(int count) {
        CountLists lists = matrix.rowLists;
        for (int i = lists.first(count); i != CountLists.NONE && goesOn(count); searched++) {
            int[] columns = matrix.row(i);
            for (int p = 0; p < matrix.rowCount(i); p++) {
                if (matrix.column(columns[p]).size < LOPSIDED * count) {
                    consider(i, columns[p], matrix.entry(i, columns[p]));
                }
            }
            int next = lists.next(i);
            if (bestCost == NOTHING_FOUND) {
                // Set aside until it changes, or it would use up every later search.
                lists.move(i, 0);
            }
            i = next;
        }
    }

    private void consider(int row, int column, double value) {
        long cost = (matrix.rowCount(row) - 1L) * (matrix.column(column).size - 1L);
        double size = Math.abs(value);
        if (cost > bestCost || size < floor || (pivoting.prefersDiagonal() && row != column)) {
            return;
        }
        double share = size / matrix.largestIn(column);
        boolean better = cost < bestCost || share > bestShare;
        if (better && share >= threshold && (pivoting != Pivoting.ROOK || isLargeInRow(row, size))) {
            bestCost = cost;
            bestShare = share;
            bestRow = row;
            bestColumn = column;
        }
    }

    private boolean isLargeInRow(int row, double size) {
        return size >= threshold * Math.abs(matrix.entry(row, largestPlaceInRow(row)));
    }

    private int largestPlaceInRow(int row) {
        int[] columns = matrix.row(row);
        int best = columns[0];
        double largest = 0;
        for (int p = 0; p < matrix.rowCount(row); p++) {
            double size = Math.abs(matrix.entry(row, columns[p]));
            if (size > largest) {
                largest = size;
                best = columns[p];
            }
        }
        return best;
    }

    /** Moves to the largest entry of a column, and for rook pivoting on to larger ones in its row, and so forth. */
    private void climbFrom(int column) {
        bestColumn = column;
        while (matrix.largestIn(bestColumn) > 0) {
            Line line = matrix.column(bestColumn);
            int place = line.placeOfLargest();
            bestRow = line.indices[place];
            if (pivoting != Pivoting.ROOK || isLargeInRow(bestRow, Math.abs(line.values[place]))) {
                return;
            }
            bestColumn = largestPlaceInRow(bestRow);
        }
    }

    private int shortestColumn() {
        int count = 1;
        while (matrix.columnLists.first(count) == CountLists.NONE) {
            count++;
        }
        return matrix.columnLists.first(count);
    }

    private Peak highestPeak() {
        while (matrix.column(peaks.element().column()).size == 0
                || peaks.element().size() != matrix.largestIn(peaks.element().column())) {
            peaks.remove();
        }
        return peaks.element();
    }
}
