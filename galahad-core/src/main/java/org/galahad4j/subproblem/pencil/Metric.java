package org.galahad4j.subproblem.pencil;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** The positive-definite matrix M that defines the norm; the identity if there is none. */
final class Metric {
    /** A squared norm in this range has lost nothing to underflow or overflow. */
    private static final double SAFE_SQUARE = 0x1p-900;

    final @Nullable SymmetricMatrix matrix;
    final boolean isDiagonal;

    private final int order;
    private final double[] rowSums;
    private final double[] product;

    Metric(@Nullable SymmetricMatrix matrix, int order) {
        this.matrix = matrix;
        this.order = order;
        isDiagonal = matrix == null || hasDiagonalValues(matrix);
        rowSums = matrix == null ? new double[0] : matrix.absoluteRowSums();
        product = new double[rowSums.length];
    }

    /** Whether every entry off the diagonal is zero, stored or not. */
    static boolean hasDiagonalValues(SymmetricMatrix matrix) {
        int[] starts = matrix.pattern().columnStarts();
        int[] rows = matrix.pattern().rowIndices();
        for (int j = 0; j < matrix.order(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                if (rows[p] != j && matrix.values()[p] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Diagonal dominance settles this without a factorization. */
    void requireDefinite() {
        if (matrix == null || isDominant()) {
            return;
        }
        try (Sls sls = Sls.initialize()) {
            sls.control().pivotControl = PivotControl.DEFINITE;
            Failure.unlessSuccess(sls.analyseMatrix(matrix.pattern()), Status.ANALYSIS_FAILED, "analysing M");
            Status status = sls.factorizeMatrix(matrix);
            if (status == Status.WRONG_INERTIA) {
                throw new Failure(Status.BAD_PRECONDITIONER, "M is not positive definite");
            }
            Failure.unlessSuccess(status, Status.FACTORIZATION_FAILED, "factorizing M");
        }
    }

    private boolean isDominant() {
        for (int i = 0; i < order; i++) {
            if (!(2 * diagonal(i) > rowSum(i) * (1 + 0x1p-40))) {
                return false;
            }
        }
        return true;
    }

    double diagonal(int i) {
        return matrix == null ? 1 : matrix.diagonal(i);
    }

    /** The sum of the absolute values in a row. */
    double rowSum(int i) {
        return matrix == null ? 1 : rowSums[i];
    }

    /** The diagonal scaling that gives M a unit diagonal. */
    double[] scaling() {
        double[] scaling = new double[order];
        for (int i = 0; i < order; i++) {
            scaling[i] = matrix == null ? 1 : 1 / Math.sqrt(matrix.diagonal(i));
        }
        return scaling;
    }

    /** Mx, in an array that must only be read and that the next call reuses. */
    double[] times(double[] x) {
        if (matrix == null) {
            return x;
        }
        matrix.multiply(x, product);
        return product;
    }

    double norm(double[] x) {
        if (matrix == null) {
            return Vectors.norm(x);
        }
        double square = Vectors.dot(x, times(x));
        if (square > SAFE_SQUARE && square < 1 / SAFE_SQUARE) {
            return Math.sqrt(square);
        }
        double unit = Math.scalb(1.0, Math.getExponent(Vectors.maxNorm(x)));
        double[] scaled = new double[order];
        Vectors.scale(1 / unit, x, scaled);
        return unit * Math.sqrt(Math.max(0, Vectors.dot(scaled, times(scaled))));
    }
}
