package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.MinimizerResult;

/**
 * Minimizes a smooth function plus a norm of residuals, from first derivatives, with a trust region or with quadratic
 * regularisation. It stops when no step in the unit ball lowers the linearized problem by more than the tolerance.
 *
 * <p>The methods are those of Cartis, Gould and Toint, "On the evaluation complexity of composite function minimization
 * with applications to nonconvex nonlinear programming" (2011).
 */
public final class Composite extends MeritMinimizer<CompositeControl> {
    private Composite(CompositeControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static Composite initialize() {
        return initialize(new CompositeControl());
    }

    /** A solver that reads these options. */
    public static Composite initialize(CompositeControl control) {
        return new Composite(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<MeritInform> minimize(CompositeProblem problem, double[] start) {
        return minimize(problem, start, new CompositeControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<MeritInform> minimize(
            CompositeProblem problem, double[] start, CompositeControl control) {
        Composite solver = initialize(control);
        return solver.once(start, x -> solver.solve(problem, x));
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. */
    public Status solve(CompositeProblem problem, double[] x) {
        return attempt(x, () -> {
            Functions functions = evaluator(Require.present("problem", problem).smooth(), problem.residuals(), x);
            Merit merit = new CompositeMerit(functions, problem.outer(), control.regularised);
            descend(merit, control.regularised ? control.weightRule() : control.radiusRule(), x);
        });
    }
}
