package org.galahad4j.precondition.psls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.kernel.Vectors;

/**
 * P with some rows and columns removed, without a new factorization.
 *
 * <p>If the columns of E are the removed unit vectors, then x = inv(P) (b - E y) is zero in the removed rows when y
 * solves (E' inv(P) E) y = E' inv(P) b. That small Schur complement is positive definite, and its Cholesky factor
 * gains a row with each removal.
 */
final class Removal {
    /** A pivot that keeps less of its diagonal entry would cost the solves half their digits. */
    private static final double LEAST_PIVOT_SHARE = 0x1p-26;

    private final Method method;
    private final List<double[]> factorRows = new ArrayList<>();
    private final int n;
    private int[] removed = new int[0];
    private double[] given = new double[0];
    private double[] small = new double[0];

    Removal(Method method, int n) {
        this.method = method;
        this.n = n;
    }

    int count() {
        return removed.length;
    }

    /** Returns false, and removes nothing, if the update would be inaccurate. */
    boolean remove(int row) {
        given = given.length == n ? given : new double[n];
        Arrays.fill(given, 0);
        given[row] = 1;
        method.solve(given);
        double[] newRow = new double[removed.length + 1];
        solveLower(given, newRow);
        double pivot = given[row] - Vectors.dot(newRow, newRow);
        if (!(pivot > LEAST_PIVOT_SHARE * given[row])) {
            return false;
        }
        newRow[removed.length] = Math.sqrt(pivot);
        factorRows.add(newRow);
        removed = Arrays.copyOf(removed, newRow.length);
        removed[newRow.length - 1] = row;
        small = new double[newRow.length];
        return true;
    }

    /** Solves with what remains of P, and leaves the removed entries of x. */
    void solve(double[] x) {
        if (removed.length == 0) {
            method.solve(x);
            return;
        }
        hideRemoved(x);
        method.solve(x);
        solveLower(x, small);
        solveUpper(small);
        Vectors.copy(given, x);
        for (int k = 0; k < removed.length; k++) {
            x[removed[k]] = -small[k];
        }
        method.solve(x);
        restoreRemoved(x);
    }

    /** Multiplies by what remains of P, and leaves the removed entries of x. */
    void multiply(double[] x) {
        hideRemoved(x);
        method.multiply(x);
        restoreRemoved(x);
    }

    private void hideRemoved(double[] x) {
        Vectors.copy(x, given);
        for (int row : removed) {
            x[row] = 0;
        }
    }

    private void restoreRemoved(double[] x) {
        for (int row : removed) {
            x[row] = given[row];
        }
    }

    /** Solves with the small factor, for the removed entries of a full vector. */
    private void solveLower(double[] full, double[] y) {
        for (int k = 0; k < removed.length; k++) {
            double[] row = factorRows.get(k);
            double rest = full[removed[k]];
            for (int i = 0; i < k; i++) {
                rest -= row[i] * y[i];
            }
            y[k] = rest / row[k];
        }
    }

    private void solveUpper(double[] y) {
        for (int k = removed.length - 1; k >= 0; k--) {
            double[] row = factorRows.get(k);
            y[k] /= row[k];
            for (int i = 0; i < k; i++) {
                y[i] -= row[i] * y[k];
            }
        }
    }
}
