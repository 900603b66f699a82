package org.galahad4j.precondition.psls;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Graph;

/**
 * The strict lower triangle of a Cholesky factor in the given order, by columns with ascending rows.
 *
 * @param supernodeEnds for each column, the last of the run of columns that share their rows below that last one
 */
record FilledPattern(int[] starts, int[] rows, int[] supernodeEnds) {
    private interface Visitor {
        void entry(int row, int column);
    }

    static FilledPattern of(SymmetricPattern pattern) {
        int n = pattern.order();
        Graph graph = Graph.of(pattern);
        int[] starts = new int[n + 1];
        forEachEntry(graph, (_, column) -> starts[column + 1]++);
        for (int j = 0; j < n; j++) {
            starts[j + 1] = requireEntries((long) starts[j] + starts[j + 1]);
        }
        int[] rows = new int[starts[n]];
        int[] next = starts.clone();
        forEachEntry(graph, (row, column) -> rows[next[column]++] = row);
        int[] ends = new int[n];
        ends[n - 1] = n - 1;
        for (int j = n - 2; j >= 0; j--) {
            boolean joined = starts[j + 1] - starts[j] == starts[j + 2] - starts[j + 1] + 1 && rows[starts[j]] == j + 1;
            ends[j] = joined ? ends[j + 1] : j;
        }
        return new FilledPattern(starts, rows, ends);
    }

    static int requireEntries(long entries) {
        return Require.size("the number of entries in the modified factor", entries, 0);
    }

    /** Row i of the factor is the union of the paths in the elimination tree from the entries of A's row up to i. */
    private static void forEachEntry(Graph graph, Visitor visitor) {
        int[] parents = new int[graph.size()];
        int[] lastRow = new int[graph.size()];
        Arrays.fill(parents, -1);
        for (int i = 0; i < parents.length; i++) {
            lastRow[i] = i;
            for (int p = graph.starts()[i]; p < graph.starts()[i + 1] && graph.neighbours()[p] < i; p++) {
                for (int j = graph.neighbours()[p]; lastRow[j] != i; j = parents[j]) {
                    parents[j] = parents[j] < 0 ? i : parents[j];
                    lastRow[j] = i;
                    visitor.entry(i, j);
                }
            }
        }
    }

    int longestColumn() {
        int longest = 0;
        for (int j = 0; j < supernodeEnds.length; j++) {
            longest = Math.max(longest, starts[j + 1] - starts[j]);
        }
        return longest;
    }
}
