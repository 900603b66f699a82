package org.galahad4j.subproblem.pencil;

import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.jspecify.annotations.Nullable;

/** The short cut for a diagonal M and an H that is diagonal or small: change to a basis of eigenvectors. */
final class SpectralMethod {
    /** The reciprocal square roots of the diagonal of M. */
    private final double[] scaling;

    private final @Nullable DenseSpectrum spectrum;
    private final double[] eigenvalues;

    SpectralMethod(SymmetricMatrix h, Metric metric, boolean diagonal) {
        scaling = metric.scaling();
        spectrum = diagonal ? null : new DenseSpectrum(scaledRows(h, scaling));
        eigenvalues = spectrum == null ? new double[h.order()] : spectrum.values();
        for (int i = 0; diagonal && i < eigenvalues.length; i++) {
            eigenvalues[i] = h.diagonal(i) / metric.diagonal(i);
        }
    }

    private static double[][] scaledRows(SymmetricMatrix h, double[] scaling) {
        double[][] dense = new double[h.order()][];
        for (int i = 0; i < dense.length; i++) {
            dense[i] = new double[i + 1];
        }
        int[] starts = h.pattern().columnStarts();
        int[] rows = h.pattern().rowIndices();
        double[] values = h.values();
        for (int j = 0; j < dense.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                dense[rows[p]][j] = scaling[rows[p]] * values[p] * scaling[j];
            }
        }
        return dense;
    }

    Outcome solve(Goal goal, double[] c, double[] x) {
        double[] gradient = new double[c.length];
        boolean definite = true;
        for (int i = 0; i < c.length; i++) {
            gradient[i] = scaling[i] * c[i];
            definite &= eigenvalues[i] > 0;
        }
        if (spectrum != null) {
            spectrum.toEigenbasis(gradient);
        }
        SecularEquation equation = goal.preferNewton() && definite ? new Regularisation(0, 2) : goal.equation();
        DiagonalSolution solution = DiagonalProblem.solve(equation, eigenvalues, gradient, x);
        if (spectrum != null) {
            spectrum.fromEigenbasis(x);
        }
        for (int i = 0; i < x.length; i++) {
            x[i] *= scaling[i];
        }
        return new Outcome(solution.multiplier(), -solution.leftmost(), solution.hardCase());
    }
}
