package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;

/**
 * Cubic regularisation from values and gradients: the Hessian is estimated by differences of gradients. If the problem
 * has a Hessian pattern, columns that share no row take one gradient together; if not, n is at most 3000.
 *
 * <p>The method is that of Cartis, Gould and Toint, "On the oracle complexity of first-order and derivative-free
 * algorithms for smooth nonconvex minimization" (2012).
 */
public final class ArcFdh extends RegularisedMinimizer<DifferenceControl> {
    private ArcFdh(DifferenceControl control) {
        super("ARC-FDH", control);
    }

    /** A solver with the default options. */
    public static ArcFdh initialize() {
        return initialize(new DifferenceControl());
    }

    /** A solver that reads these options. */
    public static ArcFdh initialize(DifferenceControl control) {
        return new ArcFdh(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<RegularisationInform> minimize(Problem problem, double[] start) {
        return minimize(problem, start, new DifferenceControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<RegularisationInform> minimize(
            Problem problem, double[] start, DifferenceControl control) {
        try (ArcFdh solver = initialize(control)) {
            return solver.once(x -> solver.solve(problem, x), start);
        }
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. */
    public Status solve(Problem problem, double[] x) {
        return minimizeWith(() -> new GradientDifferences(problem, pattern(problem, x.length), control, inform), x);
    }

    private static SymmetricPattern pattern(Problem problem, int n) {
        return Require.present("problem", problem)
                .hessianPattern()
                .map(given -> Derivatives.ofOrder(given, n))
                .orElseGet(() -> DifferenceModel.densePattern(n));
    }
}
