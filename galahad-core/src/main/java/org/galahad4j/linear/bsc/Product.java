package org.galahad4j.linear.bsc;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Workers;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.StorageScheme;
import org.jspecify.annotations.Nullable;

/**
 * Forms the lower triangle of A D A' a line at a time. A line is a column of S, or a row if A is dense.
 *
 * <p>Column j of S is the sum, over the entries a(j, k), of a(j, k) d(k) times column k of A from that entry down. So
 * each product is formed once, and nothing but the length of each line is stored.
 */
final class Product {
    /** Lines in a task: enough to hide the cost of taking one. */
    private static final int LINES_PER_TASK = 64;

    /** Entries in a run: they stay in the cache until the sink has copied them. */
    private static final int RUN_LENGTH = 4096;

    /** With fewer entries in A, waking a thread costs more than it saves. */
    private static final int LEAST_FOR_THREADS = 20_000;

    private final int m;
    private final int[] columnStarts;
    private final int[] rowIndices;
    private final boolean dense;
    private final RowView byRows;
    private final Workers workers;
    private final Workspace[] workspaces;
    private final int[] lineStarts;

    Product(GeneralPattern a, boolean serial) {
        m = a.rows();
        columnStarts = a.columnStarts();
        rowIndices = a.rowIndices();
        dense = a.scheme() == StorageScheme.DENSE && a.columns() > 0;
        byRows = RowView.of(a);
        workers = serial || a.entries() < LEAST_FOR_THREADS ? Workers.SERIAL : Workers.available();
        workspaces = new Workspace[workers.threads()];
        int longestRow = byRows.longestRow();
        Arrays.setAll(workspaces, _ -> new Workspace(longestRow));
        lineStarts = new int[m + 1];
        forEachRange((workspace, from, to) -> {
            for (int line = from; line < to; line++) {
                lineStarts[line + 1] = dense ? line + 1 : workspace.count(line);
            }
        });
        for (int line = 0; line < m; line++) {
            lineStarts[line + 1] = requireEntries((long) lineStarts[line] + lineStarts[line + 1]);
        }
    }

    static int requireEntries(long entries) {
        return Require.size("the number of entries of S", entries, 0);
    }

    int[] lineStarts() {
        return lineStarts;
    }

    int entries() {
        return lineStarts[m];
    }

    /** Sends S to the sink, for the compressed values of A. */
    void form(double[] values, double @Nullable [] d, EntrySink sink) {
        forEachRange((workspace, from, to) -> workspace.form(from, to, values, d, sink));
    }

    private interface RangeTask {
        void run(Workspace workspace, int from, int to);
    }

    /** Each worker gets ascending lines, which is what lets a workspace do without clearing its marks. */
    private void forEachRange(RangeTask task) {
        for (Workspace workspace : workspaces) {
            Arrays.fill(workspace.marks, -1);
        }
        workers.forEach(Math.ceilDiv(m, LINES_PER_TASK), (index, worker) -> {
            int from = index * LINES_PER_TASK;
            task.run(workspaces[worker], from, from + Math.min(LINES_PER_TASK, m - from));
        });
    }

    private final class Workspace {
        /** For each row: the last line that had it while counting, or its last place in S while forming. */
        final int[] marks = new int[m];

        private final int[] ends;
        private final double[] weights;
        private int[] across = new int[0];
        private int[] along = new int[0];
        private double[] sums = new double[0];

        Workspace(int longestRow) {
            ends = new int[longestRow];
            weights = new double[longestRow];
        }

        /**
         * Notes where the columns of A that meet this row end, and returns how many there are. Touching each column
         * here, where no branch waits for it, lets the cache misses overlap.
         */
        private int findColumns(int line) {
            int first = byRows.starts()[line];
            int count = byRows.starts()[line + 1] - first;
            int[] slots = byRows.slots();
            int[] columns = byRows.columns();
            int strayRows = 0;
            for (int k = 0; k < count; k++) {
                ends[k] = columnStarts[columns[first + k] + 1];
                strayRows |= rowIndices[slots[first + k]] - line;
            }
            if (strayRows != 0) {
                throw new Failure(Status.INTERNAL_ERROR, "the pattern of A was changed after its import");
            }
            return count;
        }

        int count(int line) {
            int first = byRows.starts()[line];
            int[] slots = byRows.slots();
            int[] rows = rowIndices;
            int[] lastLines = marks;
            int length = 0;
            for (int k = 0, count = findColumns(line); k < count; k++) {
                for (int p = slots[first + k], end = ends[k]; p < end; p++) {
                    length += lastLines[rows[p]] == line ? 0 : 1;
                    lastLines[rows[p]] = line;
                }
            }
            return length;
        }

        void form(int from, int to, double[] values, double @Nullable [] d, EntrySink sink) {
            for (int line = from; line < to; ) {
                int first = lineStarts[line];
                reserve(Math.max(Math.min(RUN_LENGTH, entries()), lineStarts[line + 1] - first));
                for (; line < to && lineStarts[line + 1] - first <= sums.length; line++) {
                    weigh(line, values, d);
                    if (dense) {
                        formRow(line, first, values);
                    } else {
                        formColumn(line, first, values);
                    }
                    Arrays.fill(along, lineStarts[line] - first, lineStarts[line + 1] - first, line);
                }
                int count = lineStarts[line] - first;
                requireNoOverflow(count);
                sink.accept(first, count, dense ? along : across, dense ? across : along, sums);
            }
        }

        private void reserve(int length) {
            if (sums.length < length) {
                int capacity = (int) Math.min(Math.max(length, 2L * sums.length), entries());
                across = new int[capacity];
                along = new int[capacity];
                sums = new double[capacity];
            }
        }

        private void weigh(int line, double[] values, double @Nullable [] d) {
            int[] slots = byRows.slots();
            int[] columns = byRows.columns();
            for (int p = byRows.starts()[line], k = 0; p < byRows.starts()[line + 1]; p++, k++) {
                weights[k] = d == null ? values[slots[p]] : values[slots[p]] * d[columns[p]];
            }
        }

        private void formColumn(int line, int runStart, double[] values) {
            int first = byRows.starts()[line];
            int lineStart = lineStarts[line];
            int next = lineStart - runStart;
            int[] slots = byRows.slots();
            int[] rows = rowIndices;
            int[] places = marks;
            int[] runRows = across;
            double[] run = sums;
            for (int k = 0, count = findColumns(line); k < count; k++) {
                double weight = weights[k];
                for (int p = slots[first + k], end = ends[k]; p < end; p++) {
                    int row = rows[p];
                    if (places[row] >= lineStart) {
                        run[places[row] - runStart] += weight * values[p];
                    } else {
                        places[row] = next + runStart;
                        runRows[next] = row;
                        run[next++] = weight * values[p];
                    }
                }
            }
        }

        private void formRow(int line, int runStart, double[] values) {
            int offset = lineStarts[line] - runStart;
            for (int i = 0; i <= line; i++) {
                across[offset + i] = i;
                sums[offset + i] = 0;
            }
            for (int k = 0; k < weights.length; k++) {
                double weight = weights[k];
                for (int i = 0, start = columnStarts[k]; i <= line; i++) {
                    sums[offset + i] += weight * values[start + i];
                }
            }
        }

        private void requireNoOverflow(int count) {
            for (int k = 0; k < count; k++) {
                if (!Double.isFinite(sums[k])) {
                    throw new Failure(Status.SCHUR_COMPLEMENT_FAILED, "an entry of S overflowed");
                }
            }
        }
    }
}
