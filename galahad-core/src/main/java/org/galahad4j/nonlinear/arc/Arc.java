package org.galahad4j.nonlinear.arc;

import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.QuadraticMinimizer;

/**
 * Finds a local minimizer of a smooth function by adaptive cubic regularisation: each step minimizes a quadratic model plus
 * (weight / 3) ‖s‖³.
 *
 * <p>The method is that of Cartis, Gould and Toint, "Adaptive cubic regularisation methods for unconstrained
 * optimization" (2011).
 */
public final class Arc extends QuadraticMinimizer<ArcControl, ArcInform> {
    private Arc(ArcControl control) {
        super("ARC", control, ArcInform::new);
    }

    /** A solver with the default options. */
    public static Arc initialize() {
        return initialize(new ArcControl());
    }

    /** A solver that reads these options. */
    public static Arc initialize(ArcControl control) {
        return new Arc(control);
    }

    /** Minimizes one problem with the default options, except that there is no alive file. */
    public static MinimizerResult<ArcInform> minimize(Problem problem, double[] start) {
        ArcControl control = new ArcControl();
        control.aliveUnit = 0;
        return minimize(problem, start, control);
    }

    /** Minimizes one problem. */
    public static MinimizerResult<ArcInform> minimize(Problem problem, double[] start, ArcControl control) {
        return initialize(control).solveOnce(problem, start);
    }
}
