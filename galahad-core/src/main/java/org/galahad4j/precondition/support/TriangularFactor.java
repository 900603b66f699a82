package org.galahad4j.precondition.support;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;

/**
 * The positive-definite matrix L D L', with a unit lower triangle L. Solves overwrite their right-hand side.
 *
 * @param starts where each column of L starts, without its diagonal, in {@code rows} and {@code values}
 * @param pivots the diagonal of D
 */
public record TriangularFactor(int[] starts, int[] rows, double[] values, double[] pivots) {
    /** Fails if a solve has overflowed. */
    public static void requireFiniteSolution(double[] x) {
        if (!Double.isFinite(Vectors.maxNorm(x))) {
            throw new Failure(Status.SOLVE_FAILED, "the solution overflowed");
        }
    }

    public int order() {
        return pivots.length;
    }

    /** The entries of L, the diagonal included. */
    public long entries() {
        return (long) starts[order()] + order();
    }

    /** Solves with L D L'. */
    public void solve(double[] x) {
        solveLower(x, true);
        solveUpper(x);
    }

    /** Solves with the Cholesky factor, which is L times the root of D, or with its transpose. */
    public void solveRoot(double[] x, boolean transposed) {
        if (!transposed) {
            solveLower(x, false);
        }
        for (int j = 0; j < pivots.length; j++) {
            x[j] /= Math.sqrt(pivots[j]);
        }
        if (transposed) {
            solveUpper(x);
        }
    }

    /** Overwrites x with L D L' x. */
    public void multiply(double[] x) {
        for (int j = 0; j < pivots.length; j++) {
            double sum = x[j];
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                sum += values[p] * x[rows[p]];
            }
            x[j] = sum * pivots[j];
        }
        for (int j = pivots.length - 1; j >= 0; j--) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                x[rows[p]] += values[p] * x[j];
            }
        }
    }

    /** Dividing by D on the way saves a pass. The arrays are in locals because the compiler would reload them. */
    private void solveLower(double[] x, boolean divide) {
        int[] rowOf = rows;
        double[] entries = values;
        for (int j = 0; j < pivots.length; j++) {
            double solved = x[j];
            for (int p = starts[j], end = starts[j + 1]; p < end; p++) {
                x[rowOf[p]] -= solved * entries[p];
            }
            x[j] = divide ? solved / pivots[j] : solved;
        }
    }

    /** Each sum takes the newest entry of x last, so that it need not wait for the sum before it. */
    private void solveUpper(double[] x) {
        int[] rowOf = rows;
        double[] entries = values;
        for (int j = pivots.length - 1; j >= 0; j--) {
            double rest = x[j];
            int start = starts[j];
            int end = starts[j + 1];
            for (int p = start + 1; p < end; p++) {
                rest -= entries[p] * x[rowOf[p]];
            }
            if (start < end) {
                rest -= entries[start] * x[rowOf[start]];
            }
            x[j] = rest;
        }
    }
}
