package org.galahad4j.subproblem.extended.process;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** Forms H + shift S on one pattern for every shift. A null S is the identity. */
final class ShiftedHessian {
    private final SymmetricPattern pattern;

    ShiftedHessian(SymmetricPattern h, @Nullable SymmetricPattern s) {
        boolean covered = s == null || s.isDiagonal();
        for (int j = 0; covered && j < h.order(); j++) {
            covered = h.hasDiagonal(j);
        }
        pattern = covered ? h : union(h, s == null ? SymmetricPattern.diagonal(h.order()) : s);
    }

    private static SymmetricPattern union(SymmetricPattern first, SymmetricPattern second) {
        int n = first.order();
        int[] starts = new int[n + 1];
        int[] rows = new int[Require.size("the entries of H and S", (long) first.entries() + second.entries(), 0)];
        for (int j = 0; j < n; j++) {
            starts[j + 1] = append(second, j, rows, append(first, j, rows, starts[j]));
        }
        return SymmetricPattern.sparseByColumns(n, starts, rows);
    }

    private static int append(SymmetricPattern from, int column, int[] rows, int end) {
        int start = from.columnStarts()[column];
        int count = from.columnStarts()[column + 1] - start;
        System.arraycopy(from.rowIndices(), start, rows, end, count);
        return end + count;
    }

    /** A new matrix, since the factorization keeps a copy of its own. */
    SymmetricMatrix sum(SymmetricMatrix h, double shift, @Nullable SymmetricMatrix s) {
        SymmetricMatrix sum = new SymmetricMatrix(pattern);
        add(1, h, sum.values());
        if (s != null) {
            add(shift, s, sum.values());
        }
        for (int j = 0; s == null && j < pattern.order(); j++) {
            sum.values()[pattern.columnStarts()[j]] += shift;
        }
        if (!Double.isFinite(Vectors.maxNorm(sum.values()))) {
            throw new Failure(Status.ILL_CONDITIONED, "the multiplier lies beyond the range of double precision");
        }
        return sum;
    }

    /** The rows of a column ascend in both patterns, so one sweep matches them. */
    private void add(double factor, SymmetricMatrix term, double[] sum) {
        int[] starts = term.pattern().columnStarts();
        int[] rows = term.pattern().rowIndices();
        for (int j = 0; j < pattern.order(); j++) {
            int slot = pattern.columnStarts()[j];
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                while (pattern.rowIndices()[slot] != rows[p]) {
                    slot++;
                }
                sum[slot] += factor * term.values()[p];
            }
        }
    }
}
