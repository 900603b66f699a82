package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;

/**
 * Third-order regularisation whose models are convex, with a sum of squares to prove it, so that each step is a global
 * minimizer. It takes at most 100 unknowns, and is of mainly theoretical interest: {@link Arp} does less work.
 *
 * <p>The method is that of Cartis and Zhu, "Global convergence of high-order regularization methods with
 * sums-of-squares Taylor models" (2024).
 */
public final class ArSos extends RegularisedMinimizer<ArSosControl> {
    private ArSos(ArSosControl control) {
        super("AR-SoS", control);
    }

    /** A solver with the default options. */
    public static ArSos initialize() {
        return initialize(new ArSosControl());
    }

    /** A solver that reads these options. */
    public static ArSos initialize(ArSosControl control) {
        return new ArSos(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<RegularisationInform> minimize(
            Problem problem, HigherDerivative third, double[] start) {
        return minimize(problem, third, start, new ArSosControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<RegularisationInform> minimize(
            Problem problem, HigherDerivative third, double[] start, ArSosControl control) {
        try (ArSos solver = initialize(control)) {
            return solver.once(x -> solver.solve(problem, third, x), start);
        }
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. */
    public Status solve(Problem problem, HigherDerivative third, double[] x) {
        return minimizeWith(() -> new ConvexTaylorModel(problem, third, x.length, control, inform), x);
    }
}
