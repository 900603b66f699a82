package org.galahad4j.nonlinear.tru;

import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.QuadraticMinimizer;

/**
 * Finds a local minimizer of a smooth function by a trust-region method: each step minimizes a quadratic model within
 * a radius, which grows while the model predicts well.
 */
public final class Tru extends QuadraticMinimizer<TruControl, TruInform> {
    private Tru(TruControl control) {
        super("TRU", control, TruInform::new);
    }

    /** A solver with the default options. */
    public static Tru initialize() {
        return initialize(new TruControl());
    }

    /** A solver that reads these options. */
    public static Tru initialize(TruControl control) {
        return new Tru(control);
    }

    /** Minimizes one problem with the default options, except that there is no alive file. */
    public static MinimizerResult<TruInform> minimize(Problem problem, double[] start) {
        TruControl control = new TruControl();
        control.aliveUnit = 0;
        return minimize(problem, start, control);
    }

    /** Minimizes one problem. */
    public static MinimizerResult<TruInform> minimize(Problem problem, double[] start, TruControl control) {
        return initialize(control).solveOnce(problem, start);
    }
}
