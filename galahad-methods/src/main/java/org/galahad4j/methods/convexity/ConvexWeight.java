package org.galahad4j.methods.convexity;

import java.util.Arrays;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;

/**
 * Weights σ for which y'(H + W[s] + σ (‖s‖² I + 2ss')) y is a sum of squares in (s, y).
 *
 * <p>That polynomial is a quadratic form in (y, s ⊗ y). Its matrix is fixed only up to the combinations of those
 * monomials that cancel, and some choice must be positive semidefinite. H is given by its eigenvalues, all positive,
 * and its eigenvectors; slice k of W is the derivative of H in unknown k.
 */
public final class ConvexWeight {
    private ConvexWeight() {}

    /** A weight that suffices: a quarter of the largest eigenvalue of the sum of the slices' squares, relative to H. */
    public static double bound(SymmetricEigen h, double[][][] slices) {
        int n = slices.length;
        double[][] sum = new double[n][n];
        double[] entries = new double[n];
        for (double[][] slice : slices) {
            for (double[] row : slice) {
                if (Vectors.maxNorm(row) > 0) {
                    Arrays.setAll(entries, j -> whitened(h, row, j));
                    for (int i = 0; i < n; i++) {
                        Vectors.addScaled(entries[i], entries, sum[i]);
                    }
                }
            }
        }
        return SymmetricEigen.of(sum).values()[n - 1] / 4;
    }

    private static double whitened(SymmetricEigen h, double[] row, int j) {
        return Vectors.dot(row, h.vectors()[j]) / Math.sqrt(h.values()[j]);
    }

    /** The least weight, to about six digits and from above, by a semidefinite program of order n (n + 1). */
    public static double least(SymmetricEigen h, double[][][] slices) {
        int n = slices.length;
        double bound = bound(h, slices);
        if (bound == 0) {
            return 0;
        }
        // The program is scaled so that H is the identity and the bound is 1.
        MatrixInequality gram = new MatrixInequality(n * (n + 1));
        for (int j = 0; j < n; j++) {
            gram.addConstant(j, j, 1);
            for (int k = 0; k < n; k++) {
                for (int i = 0; i < n; i++) {
                    gram.addConstant(place(n, k, i), j, whitened(h, slices[k][i], j) / (2 * Math.sqrt(bound)));
                }
            }
        }
        addWeight(gram, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                addCancellations(gram, h, i, j);
            }
        }
        return bound * Math.min(1, gram.minimizeFirstUnknown(2));
    }

    /** The place of the monomial s[k] y[i]. */
    private static int place(int n, int k, int i) {
        return n + k * n + i;
    }

    private static void addWeight(MatrixInequality gram, int n) {
        gram.newUnknown();
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                gram.add(place(n, k, i), place(n, k, i), 1);
                if (i <= k) {
                    gram.add(place(n, k, k), place(n, i, i), 2);
                }
            }
        }
    }

    /** The pairs of products that cancel because y[i] y[j] = y[j] y[i]. */
    private static void addCancellations(MatrixInequality gram, SymmetricEigen h, int i, int j) {
        int n = h.values().length;
        for (int k = 0; k < n; k++) {
            gram.newUnknown();
            for (int e = 0; e < n; e++) {
                double scale = Math.sqrt(h.values()[0] / h.values()[e]);
                gram.add(place(n, k, i), e, scale * h.vectors()[e][j]);
                gram.add(place(n, k, j), e, -scale * h.vectors()[e][i]);
            }
            for (int l = 0; l < k; l++) {
                gram.newUnknown();
                gram.add(place(n, k, i), place(n, l, j), 1);
                gram.add(place(n, k, j), place(n, l, i), -1);
            }
        }
    }
}
