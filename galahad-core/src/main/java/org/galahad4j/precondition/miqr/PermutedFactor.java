package org.galahad4j.precondition.miqr;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.precondition.support.TriangularFactor;

/**
 * R, as the triangular factor of A with its columns permuted and scaled to unit length.
 *
 * @param factor has R' as its Cholesky factor
 * @param order the columns of A in the sequence in which they were taken
 * @param norms the length of each column of A, or one if that is zero
 */
record PermutedFactor(TriangularFactor factor, int[] order, double[] norms, double[] work) {
    void solve(double[] x, boolean transposed) {
        if (transposed) {
            for (int k = 0; k < order.length; k++) {
                work[k] = x[order[k]] / norms[order[k]];
            }
            factor.solveRoot(work, false);
            Vectors.copy(work, x);
            return;
        }
        Vectors.copy(x, work);
        factor.solveRoot(work, true);
        for (int k = 0; k < order.length; k++) {
            x[order[k]] = work[k] / norms[order[k]];
        }
    }
}
