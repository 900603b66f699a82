package org.galahad4j.subproblem.lanczos;

import org.galahad4j.subproblem.secular.Regularisation;
import org.jspecify.annotations.Nullable;

/**
 * L2RT's equation λ = μ + σ‖y‖^(p−2) N with N² = ‖By − b‖² + μ‖y‖². For θ = λ − μ, the logarithm of σ‖y‖^(p−2) N / θ falls
 * with log θ, and is solved by Newton's method inside a bracket.
 */
final class MisfitEquation {
    /** The two sides agree to this relative error at a root. */
    private static final double AGREEMENT = 1e-13;

    /**
     * A θ this far below ‖B‖² acts as zero. That is the root when Ax = b can be solved and σ is small, for the norm is
     * an exact penalty.
     */
    private static final double NEGLIGIBLE = 1e-60;

    private final ProjectedProblem problem;
    private final Regularisation regularisation;
    private final double shift;
    private int order;
    private double low;
    private double high;
    private double trial = Double.NaN;

    private MisfitEquation(ProjectedProblem problem, Regularisation regularisation, double shift) {
        this.problem = problem;
        this.regularisation = regularisation;
        this.shift = shift;
    }

    /** The equation of a goal, or null if an ordinary secular equation serves. */
    static @Nullable MisfitEquation of(Goal goal, ProjectedProblem problem) {
        return goal.multiplierFollowsMisfit() && goal.equation() instanceof Regularisation term
                ? new MisfitEquation(problem, term, goal.shift())
                : null;
    }

    /** Returns whether the root was reached. If not, another call for the same order goes on from here. */
    boolean solve(int k, int maxSteps) {
        if (k != order) {
            bracket(k);
        }
        for (problem.steps = 0; ; problem.steps++) {
            problem.evaluateDefinite(k, shift + trial);
            double misfit = Math.hypot(problem.misfit(), Math.sqrt(shift) * problem.norm);
            double excess = Math.log(regularisation.multiplierAt(problem.norm) * (misfit / trial));
            if (excess > 0) {
                low = trial;
            } else {
                high = trial;
            }
            if (Math.abs(excess) <= AGREEMENT || high <= low * (1 + AGREEMENT)) {
                return true;
            }
            if (problem.steps == maxSteps) {
                return false;
            }
            double share = problem.norm / misfit;
            double slope = 1 + trial / problem.gap() * (regularisation.power() - 2 - trial * share * share);
            double newton = trial * Math.exp(excess / slope);
            trial = newton > low && newton < high ? newton : Math.sqrt(low) * Math.sqrt(high);
        }
    }

    /** The upper bound follows from N ≤ ‖b‖ and ‖y‖ ≤ ‖A'b‖ / θ. */
    private void bracket(int k) {
        Bidiagonal matrix = (Bidiagonal) problem.matrix;
        double root = 1 / (regularisation.power() - 1);
        double bound = Math.pow(regularisation.weight(), root)
                * Math.pow(matrix.rightHandSideNorm(), root)
                * Math.pow(matrix.gradient, 1 - root);
        order = k;
        high = 2 * bound;
        low = Math.max(Double.MIN_NORMAL, NEGLIGIBLE * Math.min(bound, matrix.scale));
        if (!(trial > low && trial < high)) {
            trial = bound;
        }
    }
}
