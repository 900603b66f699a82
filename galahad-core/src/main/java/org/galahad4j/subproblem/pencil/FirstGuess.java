package org.galahad4j.subproblem.pencil;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * Estimates the multiplier before any factorization, by Lanczos steps with H whose vectors are not kept. They see
 * neither the constraints nor the part of M off its diagonal, so nothing relies on the result.
 */
final class FirstGuess {
    private static final int LEAST_STEPS = 10;
    private static final int MOST_STEPS = 200;

    /** A sparse product does its operations this many times more slowly than a factorization. */
    private static final double PRODUCT_SLOWNESS = 25;

    /** The relative error of x at which a few solves with one factorization can supply the rest. */
    private static final double SETTLED = 1e-3;

    private final SecularEquation equation;
    private final SymmetricMatrix h;
    private final double[] scaling;
    private final double[] diagonal = new double[MOST_STEPS];
    private final double[] couplings = new double[MOST_STEPS];
    private final Tridiagonal lanczos = new Tridiagonal();
    private double multiplier = Double.NEGATIVE_INFINITY;
    private double cautious = Double.NEGATIVE_INFINITY;

    /** Spends at most about the time of one factorization. */
    FirstGuess(SecularEquation equation, Pencil pencil, double[] c) {
        this.equation = equation;
        h = pencil.parts().h();
        scaling = pencil.parts().metric().scaling();
        double stepFlops = 4.0 * h.values().length + 10.0 * h.order();
        double affordable = pencil.factorizationFlops() / (PRODUCT_SLOWNESS * stepFlops);
        iterate(c, (int) Math.clamp(affordable, LEAST_STEPS, MOST_STEPS));
    }

    /** The estimate, raised towards {@code safe} if H + λM might not be definite there; minus infinity for none. */
    double multiplier(double safe) {
        return Math.max(multiplier, Math.min(cautious, safe));
    }

    private void iterate(double[] c, int steps) {
        int n = c.length;
        double[] current = new double[n];
        double[] previous = new double[n];
        double[] scaled = new double[n];
        double[] product = new double[n];
        for (int i = 0; i < n; i++) {
            current[i] = scaling[i] * c[i];
        }
        double gradientNorm = Vectors.norm(current);
        double norm = gradientNorm;
        for (int k = 0, nextCheck = 1; k < steps && norm >= Double.MIN_NORMAL; k++) {
            for (int i = 0; i < n; i++) {
                current[i] /= norm;
                scaled[i] = scaling[i] * current[i];
            }
            h.multiply(scaled, product);
            diagonal[k] = Vectors.dot(scaled, product);
            for (int i = 0; i < n; i++) {
                previous[i] = scaling[i] * product[i] - diagonal[k] * current[i] - norm * previous[i];
            }
            double[] next = previous;
            previous = current;
            current = next;
            norm = Vectors.norm(current);
            couplings[k] = norm;
            boolean last = k + 1 == Math.min(steps, n) || norm <= SpectrumBounds.ROUNDING * Math.abs(diagonal[k]);
            if (last || k + 1 == nextCheck) {
                if (solveProjection(k + 1, gradientNorm) || last) {
                    return;
                }
                nextCheck += 1 + nextCheck / 4;
            }
        }
    }

    /** Returns whether the estimate has settled. */
    private boolean solveProjection(int order, double gradientNorm) {
        lanczos.decompose(diagonal, couplings, order);
        double[] y = new double[order];
        DiagonalSolution solution = DiagonalProblem.solve(equation, lanczos.values(), lanczos.row(0, gradientNorm), y);
        double[] residuals = lanczos.row(order - 1, couplings[order - 1]);
        double gap = solution.multiplier() + solution.leftmost();
        boolean settled = Math.abs(Vectors.dot(residuals, y)) <= SETTLED * gap * solution.norm();
        int leftmost = lanczos.extreme(-1);
        boolean poleMatters = !settled && -solution.leftmost() > equation.leastMultiplier();
        multiplier = solution.multiplier();
        cautious = poleMatters
                ? lanczos.ritzError(leftmost, Math.abs(residuals[leftmost])) - solution.leftmost()
                : multiplier;
        return settled;
    }
}
