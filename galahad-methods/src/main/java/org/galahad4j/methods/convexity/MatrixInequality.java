package org.galahad4j.methods.convexity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.kernel.Vectors;
import org.netlib.lapack.Dpotf2;
import org.netlib.lapack.Dpotrs;
import org.netlib.util.intW;

/**
 * A small semidefinite program: minimize z[0] while Q = C + Σ z[a] A[a] is positive definite, for sparse A[a].
 *
 * <p>It follows the path of the logarithmic barrier. Every iterate is feasible, so the answer errs only upwards, even
 * if rounding ends the path early.
 */
final class MatrixInequality {
    /** The path ends when the duality gap is this share of the objective. */
    private static final double GAP = 1e-7;

    private static final double GAP_DECREASE = 0.1;

    /** A squared Newton decrement below this counts as on the path. */
    private static final double CENTRED = 0.05;

    /** About 50 are usual. */
    private static final int MOST_NEWTON_STEPS = 300;

    /** A self-concordant function never needs a step this short, unless rounding has spoilt the direction. */
    private static final double SHORTEST_STEP = 1e-6;

    private static final double SUFFICIENT = 0.1;

    private record Entry(int row, int column, double value) {}

    private final int order;
    private final double[] constant;

    /** The entries of each A[a], in both triangles. */
    private final List<List<Entry>> terms = new ArrayList<>();

    MatrixInequality(int order) {
        this.order = order;
        constant = new double[order * order];
    }

    /** Adds to an entry of the lower triangle of C. */
    void addConstant(int row, int column, double value) {
        constant[column * order + row] += value;
    }

    void newUnknown() {
        terms.add(new ArrayList<>());
    }

    /** Adds to an entry of the newest unknown's matrix, and to its mirror image. */
    void add(int row, int column, double value) {
        terms.getLast().add(new Entry(row, column, value));
        if (row != column) {
            terms.getLast().add(new Entry(column, row, value));
        }
    }

    /** The least z[0], which must be positive, given a value that is strictly feasible with the rest zero. */
    double minimizeFirstUnknown(double feasible) {
        double[] z = new double[terms.size()];
        z[0] = feasible;
        double gap = feasible;
        for (int step = 0; step < MOST_NEWTON_STEPS && gap > GAP_DECREASE * GAP * z[0]; step++) {
            double decrement = newtonStep(z, order / gap);
            if (Double.isNaN(decrement)) {
                break;
            }
            gap *= decrement < CENTRED ? GAP_DECREASE : 1;
        }
        return z[0];
    }

    /** Lowers price z[0] − log det Q, and returns the squared Newton decrement, or NaN if it could not. */
    private double newtonStep(double[] z, double price) {
        int m = z.length;
        double[] factor = matrixAt(z);
        double logDeterminant = factorize(factor, order);
        double[] inverse = new double[order * order];
        Arrays.setAll(inverse, k -> k % (order + 1) == 0 ? 1 : 0);
        solve(factor, order, inverse);
        double[] descent = new double[m];
        double[] hessian = new double[m * m];
        differentiate(inverse, descent, hessian);
        descent[0] -= price;
        if (Double.isNaN(factorize(hessian, m))) {
            return Double.NaN;
        }
        double[] direction = descent.clone();
        solve(hessian, m, direction);
        double decrement = Vectors.dot(descent, direction);
        double[] trial = new double[m];
        for (double length = 1; length > SHORTEST_STEP; length /= 2) {
            Vectors.combine(1, z, length, direction, trial);
            double gain = factorize(matrixAt(trial), order) - logDeterminant - price * length * direction[0];
            if (gain >= SUFFICIENT * length * decrement) {
                Vectors.copy(trial, z);
                return decrement;
            }
        }
        return Double.NaN;
    }

    /** The gradient of log det Q, and the lower triangle of minus its Hessian. */
    private void differentiate(double[] inverse, double[] gradient, double[] hessian) {
        int m = gradient.length;
        for (int a = 0; a < m; a++) {
            for (Entry e : terms.get(a)) {
                gradient[a] += e.value * inverse[e.row * order + e.column];
                for (int b = a; b < m; b++) {
                    for (Entry f : terms.get(b)) {
                        hessian[a * m + b] += e.value
                                * f.value
                                * inverse[e.column * order + f.row]
                                * inverse[e.row * order + f.column];
                    }
                }
            }
        }
    }

    private double[] matrixAt(double[] z) {
        double[] q = constant.clone();
        for (int a = 0; a < z.length; a++) {
            for (Entry e : terms.get(a)) {
                q[e.column * order + e.row] += z[a] * e.value;
            }
        }
        return q;
    }

    /** Overwrites a matrix with its Cholesky factor, and returns the logarithm of its determinant, or NaN. */
    private static double factorize(double[] matrix, int n) {
        intW info = new intW(0);
        Dpotf2.dpotf2("L", n, matrix, 0, n, info);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += 2 * Math.log(matrix[i * (n + 1)]);
        }
        return info.val == 0 ? sum : Double.NaN;
    }

    private static void solve(double[] factor, int n, double[] columns) {
        Dpotrs.dpotrs("L", n, columns.length / n, factor, 0, n, columns, 0, n, new intW(0));
    }
}
