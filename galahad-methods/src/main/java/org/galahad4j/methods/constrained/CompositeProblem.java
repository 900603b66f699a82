package org.galahad4j.methods.constrained;

import java.util.List;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.nonlinear.Problem;

/**
 * Minimize a smooth function plus a norm of residuals.
 *
 * @param smooth the smooth function
 * @param norm the norm
 * @param residuals the entries of the vector whose norm is taken
 */
public record CompositeProblem(Problem smooth, FitNorm norm, List<Problem> residuals) {
    /** Copies the list. */
    public CompositeProblem {
        Require.present("smooth", smooth);
        Require.present("norm", norm);
        residuals = Evaluator.copyOf("residuals", residuals);
    }

    /** Minimize the norm alone. */
    public static CompositeProblem fit(FitNorm norm, List<Problem> residuals) {
        return new CompositeProblem(Evaluator.ZERO, norm, residuals);
    }

    Outer outer() {
        return norm.outer(residuals.size());
    }
}
