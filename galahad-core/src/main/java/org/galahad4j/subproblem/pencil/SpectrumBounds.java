package org.galahad4j.subproblem.pencil;

import org.galahad4j.matrix.SymmetricMatrix;

/** What the entries alone say about the pole: minus the leftmost eigenvalue of the pencil (H, M). */
final class SpectrumBounds {
    /** The rounding error of a factorization, relative to the entries, with a little to spare. */
    static final double ROUNDING = 0x1p-50;

    /** The pole is not below this. */
    final double below;

    /** The pole is not above this, by Gershgorin's discs; infinite unless M is diagonally dominant. */
    final double above;

    /** The rough size of the eigenvalues. */
    final double size;

    private final Matrices parts;
    private final double[] rowSums;

    SpectrumBounds(Matrices parts) {
        this.parts = parts;
        Metric metric = parts.metric();
        rowSums = parts.h().absoluteRowSums();
        double fromDiagonal = Double.NEGATIVE_INFINITY;
        double fromDiscs = Double.NEGATIVE_INFINITY;
        double largest = 0;
        for (int i = 0; i < rowSums.length; i++) {
            double h = parts.h().diagonal(i);
            double m = metric.diagonal(i);
            double deficit = rowSums[i] - Math.abs(h) - h;
            double dominance = 2 * m - metric.rowSum(i);
            double enough = deficit / (deficit > 0 ? dominance : metric.rowSum(i));
            fromDiscs = Math.max(fromDiscs, dominance > 0 ? enough : Double.POSITIVE_INFINITY);
            fromDiagonal = Math.max(fromDiagonal, -h / m);
            largest = Math.max(largest, rowSums[i] / m);
        }
        above = fromDiscs;
        size = largest;
        if (parts.a() != null) {
            below = Double.NEGATIVE_INFINITY;
        } else {
            below = metric.isDiagonal && above > 0 ? fromPairs(fromDiagonal) : fromDiagonal;
        }
    }

    /** Raises a bound until every 2 by 2 principal submatrix of H + bound M is semidefinite. */
    private double fromPairs(double bound) {
        SymmetricMatrix h = parts.h();
        Metric metric = parts.metric();
        int[] starts = h.pattern().columnStarts();
        int[] rows = h.pattern().rowIndices();
        double[] values = h.values();
        for (int j = 0; j < h.order(); j++) {
            double first = h.diagonal(j) / metric.diagonal(j);
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                double second = h.diagonal(rows[p]) / metric.diagonal(rows[p]);
                double left = values[p] / metric.diagonal(j);
                double right = values[p] / metric.diagonal(rows[p]);
                if (rows[p] != j && left * right > (first + bound) * (second + bound)) {
                    double coupling = Math.sqrt(Math.abs(left)) * Math.sqrt(Math.abs(right));
                    double radius = Math.hypot((first - second) / 2, coupling);
                    bound = Math.max(bound, radius * (1 - ROUNDING) - (first + second) / 2);
                }
            }
        }
        return bound;
    }

    /**
     * How far rounding in H + λM moves the eigenvalue of this eigenvector, whose M-norm is one. In a graded matrix
     * that is far less than the largest entries suggest.
     */
    double noise(double multiplier, double[] eigenvector) {
        double sum = 0;
        for (int i = 0; i < rowSums.length; i++) {
            sum += (rowSums[i] + Math.abs(multiplier) * parts.metric().rowSum(i)) * eigenvector[i] * eigenvector[i];
        }
        return ROUNDING * (parts.a() == null ? sum : Math.max(sum, size));
    }
}
