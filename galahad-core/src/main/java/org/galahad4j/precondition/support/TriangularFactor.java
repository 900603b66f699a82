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
        for (int j = 0; j < pivots.length; j++) {
            double solved = x[j];
            eliminate(j, solved, x);
            x[j] = solved / pivots[j];
        }
        for (int j = pivots.length - 1; j >= 0; j--) {
            x[j] = substitute(j, x[j], x);
        }
    }

    /** Solves with the Cholesky factor, which is L times the root of D, or with its transpose. */
    public void solveRoot(double[] x, boolean transposed) {
        if (transposed) {
            for (int j = pivots.length - 1; j >= 0; j--) {
                x[j] = substitute(j, x[j] / Math.sqrt(pivots[j]), x);
            }
            return;
        }
        for (int j = 0; j < pivots.length; j++) {
            eliminate(j, x[j], x);
            x[j] /= Math.sqrt(pivots[j]);
        }
    }

    /** Overwrites x with L D L' x. */
    public void multiply(double[] x) {
        for (int j = 0; j < pivots.length; j++) {
            x[j] = -substitute(j, -x[j], x) * pivots[j];
        }
        for (int j = pivots.length - 1; j >= 0; j--) {
            eliminate(j, -x[j], x);
        }
    }

    /** Subtracts a multiple of column j from x. */
    private void eliminate(int j, double multiple, double[] x) {
        for (int p = starts[j], end = starts[j + 1]; p < end; p++) {
            x[rows[p]] -= multiple * values[p];
        }
    }

    /** Subtracts the product of column j and x from a number. The entries of x that were found last come last. */
    private double substitute(int j, double from, double[] x) {
        double rest = from;
        for (int p = starts[j + 1] - 1, start = starts[j]; p >= start; p--) {
            rest -= values[p] * x[rows[p]];
        }
        return rest;
    }
}
