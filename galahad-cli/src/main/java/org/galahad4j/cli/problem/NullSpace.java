package org.galahad4j.cli.problem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** The directions with Ax = 0, which are all directions if there is no A. It works through matrices [G A'; A 0]. */
final class NullSpace {
    private static final String CURVATURE = "negative curvature directions";

    /** Curvature above this fraction of the norm of H, negated, may be a rounding error. */
    private static final double FLAT = 1e-10;

    /** An iterative solver is chosen to avoid factorizations, so a check may take no more than seconds. */
    private static final int MOST_ENTRIES = 5_000_000;

    private static final double MOST_OPERATIONS = 1e11;

    private final int n;
    private final @Nullable GeneralMatrix a;

    NullSpace(int n, @Nullable GeneralMatrix a) {
        this.n = n;
        this.a = a;
    }

    /** The part of a vector that lies in this space; NaN if it cannot be found. */
    double[] project(double[] vector) {
        if (a == null || !Arrays.stream(vector).allMatch(Double::isFinite)) {
            return vector;
        }
        SymmetricMatrix saddle = new Sum().identity(1).bordered();
        var result = Sls.solve(saddle, Arrays.copyOf(vector, saddle.order()));
        return result.status().isSuccess() ? Arrays.copyOf(result.x(), n) : new double[] {Double.NaN};
    }

    /** Counts the negative eigenvalues of H + multiplier M on this space, by Sylvester's law of inertia. */
    Residual negativeCurvature(SymmetricMatrix h, double multiplier, SymmetricMatrix m) {
        double size = Algebra.norm(h) + Math.abs(multiplier) * Algebra.norm(m);
        if (size == 0) {
            return new Residual(CURVATURE, 0, 0);
        }
        if (!Double.isFinite(1 / size + size) || h.pattern().entries() > MOST_ENTRIES) {
            return Residual.unchecked(CURVATURE);
        }
        int negative = negativeEigenvalues(
                new Sum().add(1 / size, h, 0).add(multiplier / size, m, 0).identity(FLAT));
        int rank = a == null ? 0 : negativeEigenvalues(new Sum().identity(1));
        return negative < 0 || rank < 0
                ? Residual.unchecked(CURVATURE)
                : new Residual(CURVATURE, Math.max(0, negative - rank), 0);
    }

    /** Gives -1 if they cannot be counted cheaply. */
    private static int negativeEigenvalues(Sum block) {
        SymmetricMatrix matrix = block.bordered();
        try (Sls sls = Sls.initialize()) {
            boolean factorized = sls.analyseMatrix(matrix.pattern()).isSuccess()
                    && sls.information().flopsElimination <= MOST_OPERATIONS
                    && sls.factorizeMatrix(matrix).isSuccess();
            return factorized ? sls.information().negativeEigenvalues : -1;
        }
    }

    /** Collects the terms of G. */
    private final class Sum {
        private final IntStream.Builder rows = IntStream.builder();
        private final IntStream.Builder columns = IntStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();

        Sum add(double factor, Matrix matrix, int firstRow) {
            int[] starts = matrix.pattern().columnStarts();
            for (int j = 0; j < n; j++) {
                for (int p = starts[j]; p < starts[j + 1]; p++) {
                    rows.add(firstRow + matrix.pattern().rowIndices()[p]);
                    columns.add(j);
                    values.add(factor * matrix.values()[p]);
                }
            }
            return this;
        }

        Sum identity(double factor) {
            for (int j = 0; j < n; j++) {
                rows.add(j);
                columns.add(j);
                values.add(factor);
            }
            return this;
        }

        SymmetricMatrix bordered() {
            int order = n;
            if (a != null) {
                add(1, a, n);
                order += a.pattern().rows();
            }
            return SymmetricPattern.coordinate(
                            order, rows.build().toArray(), columns.build().toArray())
                    .withValues(values.build().toArray());
        }
    }
}
