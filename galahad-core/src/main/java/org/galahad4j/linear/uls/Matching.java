package org.galahad4j.linear.uls;

import java.util.Arrays;
import org.galahad4j.matrix.GeneralPattern;

/** The structural rank: the size of a largest matching of rows to columns, by Pothen and Fan's method (1990). */
final class Matching {
    private static final int FREE = -1;

    private final int[] starts;
    private final int[] rows;
    private final int[] columnOfRow;
    private final int[] visitedInPhase;

    /** For each column, the first entry whose row may still be free. */
    private final int[] lookAhead;

    /** The columns on the path being explored, and for each the entry by which the path goes on. */
    private final int[] path;

    private final int[] entryTaken;

    private Matching(GeneralPattern pattern) {
        starts = pattern.columnStarts();
        rows = pattern.rowIndices();
        columnOfRow = new int[pattern.rows()];
        Arrays.fill(columnOfRow, FREE);
        visitedInPhase = new int[pattern.rows()];
        lookAhead = starts.clone();
        path = new int[pattern.columns()];
        entryTaken = new int[pattern.columns()];
    }

    static int structuralRank(GeneralPattern pattern) {
        Matching matching = new Matching(pattern);
        boolean[] matched = new boolean[pattern.columns()];
        int rank = 0;
        for (int phase = 1, before = -1; rank > before; phase++) {
            before = rank;
            for (int j = 0; j < matched.length; j++) {
                if (!matched[j] && matching.augment(j, phase)) {
                    matched[j] = true;
                    rank++;
                }
            }
        }
        return rank;
    }

    /** Looks for an alternating path from a column to a free row, through rows that this phase has not visited. */
    private boolean augment(int column, int phase) {
        path[0] = column;
        entryTaken[0] = starts[column] - 1;
        for (int depth = 0; depth >= 0; ) {
            int j = path[depth];
            while (lookAhead[j] < starts[j + 1] && columnOfRow[rows[lookAhead[j]]] != FREE) {
                lookAhead[j]++;
            }
            if (lookAhead[j] < starts[j + 1]) {
                entryTaken[depth] = lookAhead[j];
                for (int k = 0; k <= depth; k++) {
                    columnOfRow[rows[entryTaken[k]]] = path[k];
                    visitedInPhase[rows[entryTaken[k]]] = phase;
                }
                return true;
            }
            int p = ++entryTaken[depth];
            if (p == starts[j + 1]) {
                depth--;
            } else if (visitedInPhase[rows[p]] != phase) {
                visitedInPhase[rows[p]] = phase;
                path[++depth] = columnOfRow[rows[p]];
                entryTaken[depth] = starts[path[depth]] - 1;
            }
        }
        return false;
    }
}
