package org.galahad4j.kernel;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.netlib.lapack.Dlamch;
import org.netlib.lapack.Dlartg;
import org.netlib.lapack.Dsyev;
import org.netlib.util.doubleW;
import org.netlib.util.intW;

/**
 * The eigendecomposition of a small dense symmetric matrix, by LAPACK.
 *
 * @param values the eigenvalues in ascending order
 * @param vectors the orthonormal eigenvectors; {@code vectors[k]} belongs to {@code values[k]}
 */
public record SymmetricEigen(double[] values, double[][] vectors) {
    static {
        // These two find the machine's constants on first use, in static fields and not safely across threads.
        Dlamch.dlamch("E");
        Dlartg.dlartg(1, 1, new doubleW(0), new doubleW(0), new doubleW(0));
    }

    /** Decomposes the matrix whose lower triangle is {@code rows[i][j]} for {@code j <= i}. */
    public static SymmetricEigen of(double[][] rows) {
        int n = rows.length;
        double[] columns = new double[Require.size("the entries of a dense matrix", (long) n * n, 1)];
        for (int i = 0; i < n; i++) {
            System.arraycopy(rows[i], 0, columns, i * n, i + 1);
        }
        if (!Double.isFinite(Vectors.maxNorm(columns))) {
            throw new Failure(Status.DENSE_ALGEBRA_FAILED, "a matrix to be decomposed is not finite");
        }
        double[] values = new double[n];
        // The least workspace selects LAPACK's unblocked code, which is the faster in Java.
        double[] work = new double[3 * n];
        intW info = new intW(0);
        Dsyev.dsyev("V", "U", n, columns, 0, n, values, 0, work, 0, work.length, info);
        if (info.val != 0) {
            throw new Failure(Status.DENSE_ALGEBRA_FAILED, "the eigenvalues did not converge");
        }
        double[][] vectors = new double[n][n];
        for (int k = 0; k < n; k++) {
            System.arraycopy(columns, k * n, vectors[k], 0, n);
        }
        return new SymmetricEigen(values, vectors);
    }
}
