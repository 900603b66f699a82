package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;

/**
 * Adaptive regularisation in a norm that need not be smooth: each step nearly minimizes the Taylor polynomial of
 * degree p plus weight ‖s‖^(p + 1) / (p + 1)!, and the gradient is measured in the dual norm.
 *
 * <p>The methods are AR1pGN and, with {@link ArNormControl#stopCurvature}, AR2GN, of Gratton and Toint, "Adaptive
 * regularization minimization algorithms with non-smooth norms and Euclidean curvature" (2021).
 */
public final class ArNorm extends RegularisedMinimizer<ArNormControl> {
    private ArNorm(ArNormControl control) {
        super("AR-GN", control);
    }

    /** A solver with the default options. */
    public static ArNorm initialize() {
        return initialize(new ArNormControl());
    }

    /** A solver that reads these options. */
    public static ArNorm initialize(ArNormControl control) {
        return new ArNorm(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<RegularisationInform> minimize(Problem problem, double[] start) {
        return minimize(problem, start, new ArNormControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<RegularisationInform> minimize(
            Problem problem, double[] start, ArNormControl control) {
        try (ArNorm solver = initialize(control)) {
            return solver.once(x -> solver.solve(problem, x), start);
        }
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. */
    public Status solve(Problem problem, double[] x) {
        return minimizeWith(
                () -> control.order == 1
                        ? new LinearModel(problem, control.norm, inform)
                        : new NormModel(problem, x.length, control, inform),
                x);
    }
}
