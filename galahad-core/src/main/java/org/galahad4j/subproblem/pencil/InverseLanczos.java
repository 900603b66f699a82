package org.galahad4j.subproblem.pencil;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.kernel.Vectors;

/**
 * The Lanczos process for B = (H + λM)⁻¹M in the inner product of M, at one solve a step: BV = VT + βve', where v is
 * the next vector and e the last unit vector. An eigenvalue θ of B is an eigenvalue 1/θ − λ of the pencil.
 */
final class InverseLanczos {
    /** Bounds the memory; a new factorization is the better buy long before this. */
    static final int MAX_STEPS = 16;

    final Tridiagonal projection = new Tridiagonal();

    private final Pencil pencil;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] diagonal = new double[MAX_STEPS];
    private final double[] couplings = new double[MAX_STEPS];
    private int steps;
    private boolean exhausted;

    InverseLanczos(Pencil pencil) {
        this.pencil = pencil;
    }

    /** Starts from a vector of this positive M-norm. */
    void start(double[] vector, double norm) {
        steps = 0;
        exhausted = false;
        divide(vector, norm, vector(0));
    }

    int steps() {
        return steps;
    }

    /** β; zero once the basis spans an invariant subspace. */
    double coupling() {
        return couplings[steps - 1];
    }

    /** Adds a vector and decomposes T, unless the subspace is invariant or full, or the solve fails. */
    boolean step() {
        if (exhausted || steps == MAX_STEPS) {
            return false;
        }
        Metric metric = pencil.parts().metric();
        double[] next = vector(steps + 1);
        Vectors.copy(metric.times(vector(steps)), next);
        if (!pencil.solve(next)) {
            return false;
        }
        // The three-term recurrence first, so that the pass over the whole basis removes only rounding errors.
        diagonal[steps] = orthogonalise(next, Math.max(0, steps - 1), metric);
        diagonal[steps] += orthogonalise(next, 0, metric);
        double removed = Math.abs(diagonal[steps]) + (steps == 0 ? 0 : coupling());
        double norm = metric.norm(next);
        exhausted = norm <= SpectrumBounds.ROUNDING * removed;
        couplings[steps++] = exhausted ? 0 : norm;
        if (!exhausted) {
            divide(next, norm, next);
        }
        projection.decompose(diagonal, couplings, steps);
        return true;
    }

    /** Returns the component along the newest vector. */
    private double orthogonalise(double[] next, int first, Metric metric) {
        double[] weighted = metric.times(next);
        double component = 0;
        for (int j = first; j <= steps; j++) {
            component = Vectors.dot(vector(j), weighted);
            Vectors.addScaled(-component, vector(j), next);
        }
        return component;
    }

    /** Sets {@code result} to V y + along v. */
    void combine(double[] y, double along, double[] result) {
        Vectors.scale(along, vector(steps), result);
        for (int j = 0; j < steps; j++) {
            Vectors.addScaled(y[j], vector(j), result);
        }
    }

    private double[] vector(int j) {
        if (j == basis.size()) {
            basis.add(new double[pencil.parts().order()]);
        }
        return basis.get(j);
    }

    /** The reciprocal of a tiny norm would overflow. */
    private static void divide(double[] vector, double norm, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = vector[i] / norm;
        }
    }
}
