package org.galahad4j.nonlinear.cat;

import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.QuadraticMinimizer;

/**
 * Finds a local minimizer of a smooth function by the consistently adaptive trust-region method, which has the best possible
 * worst-case number of evaluations.
 *
 * <p>The method is that of Hamad and Hinder, "A simple and practical adaptive trust-region method" (2024).
 */
public final class Cat extends QuadraticMinimizer<CatControl, CatInform> {
    private Cat(CatControl control) {
        super("CAT", control, CatInform::new);
    }

    /** A solver with the default options. */
    public static Cat initialize() {
        return initialize(new CatControl());
    }

    /** A solver that reads these options. */
    public static Cat initialize(CatControl control) {
        return new Cat(control);
    }

    /** Minimizes one problem with the default options, except that there is no alive file. */
    public static MinimizerResult<CatInform> minimize(Problem problem, double[] start) {
        CatControl control = new CatControl();
        control.aliveUnit = 0;
        return minimize(problem, start, control);
    }

    /** Minimizes one problem. */
    public static MinimizerResult<CatInform> minimize(Problem problem, double[] start, CatControl control) {
        return initialize(control).solveOnce(problem, start);
    }
}
