package org.galahad4j.cli.problem;

import static org.galahad4j.kernel.Vectors.dot;
import static org.galahad4j.kernel.Vectors.norm;

import org.galahad4j.matrix.GeneralMatrix;

/**
 * Minimize a misfit under a restraint on the norm of x. The problem is convex, so a stationary point is a minimizer.
 *
 * @param shift the misfit is the square root of |Ax - b|^2 + shift |x|^2
 * @param squared whether half the square of the misfit takes its place in the objective
 */
public record LeastSquares<R extends Restraint>(GeneralMatrix a, double[] b, R restraint, double shift, boolean squared)
        implements Problem {
    public int unknowns() {
        return a.pattern().columns();
    }

    @Override
    public String size() {
        return Algebra.size("A", a);
    }

    @Override
    public Assessment assess(Answer answer) {
        double[] x = answer.x();
        double[] r = Algebra.plus(Algebra.times(a, x), -1, b);
        double length = norm(x);
        double misfit = Math.hypot(norm(r), Math.sqrt(shift) * length);
        double[] gradient = Algebra.plus(Algebra.transposeTimes(a, r), shift, x);
        // The gradient above is that of half the square, which is the misfit times the misfit's own.
        double factor = squared ? 1 : misfit;
        double multiplier = factor == 0 ? 0 : factor * restraint.multiplier(length, -dot(x, gradient) / factor);
        double error = norm(Algebra.plus(gradient, multiplier, x));
        double objective = (squared ? misfit * misfit / 2 : misfit) + restraint.penalty(length);
        // A consistent system leaves a residual of the solver's tolerance times b, so that is the objective's scale.
        double terms = Residual.CLOSE / Residual.ROUNDING * (squared ? dot(b, b) * Residual.CLOSE : norm(b));
        Assessment assessment = new Assessment(objective, terms)
                .figure("norm of x", length)
                .figure("norm of Ax - b", norm(r))
                .check(Residual.ofSum(
                        "stationarity",
                        error,
                        norm(Algebra.transposeTimes(a, b)),
                        Algebra.norm(a) * norm(b),
                        Residual.STATIONARY));
        restraint.check(length, assessment);
        // Without a restraint the answer comes from conjugate gradients, which report no objective.
        return restraint.equals(Restraint.none())
                ? assessment
                : assessment.figure("multiplier", shift + multiplier).checkReportedObjective(answer);
    }
}
