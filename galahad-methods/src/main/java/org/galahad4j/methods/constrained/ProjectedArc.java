package org.galahad4j.methods.constrained;

import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;

/**
 * Cubic regularisation over a convex set, for a smooth function or for least squares. It stops when no feasible step of
 * length 1 lowers the linearized function by more than the tolerance.
 *
 * <p>The method is COCARC-S of Cartis, Gould and Toint, "On the evaluation complexity of constrained nonlinear
 * least-squares and general constrained nonlinear optimization using second-order methods" (2015).
 */
public final class ProjectedArc extends MeritMinimizer<ProjectedArcControl> {
    private ProjectedArc(ProjectedArcControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static ProjectedArc initialize() {
        return initialize(new ProjectedArcControl());
    }

    /** A solver that reads these options. */
    public static ProjectedArc initialize(ProjectedArcControl control) {
        return new ProjectedArc(control);
    }

    /** Minimizes one function with the default options. */
    public static MinimizerResult<MeritInform> minimize(Problem problem, ConvexSet set, double[] start) {
        ProjectedArc solver = initialize();
        return solver.once(start, x -> solver.solve(problem, set, x));
    }

    /** Minimizes one sum of squares with the default options. */
    public static MinimizerResult<MeritInform> leastSquares(List<Problem> residuals, ConvexSet set, double[] start) {
        ProjectedArc solver = initialize();
        return solver.once(start, x -> solver.solveLeastSquares(residuals, set, x));
    }

    /** Minimizes from the projection of {@code x}, which is overwritten with the last accepted point. */
    public Status solve(Problem problem, ConvexSet set, double[] x) {
        return attempt(x, () -> {
            Merit merit = new SmoothMerit(problem, Require.present("set", set), x.length, tally);
            set.project(x);
            descend(merit, control.weightRule(), x);
        });
    }

    /** Minimizes half the sum of the squared residuals, until their norm is small or critical. */
    public Status solveLeastSquares(List<Problem> residuals, ConvexSet set, double[] x) {
        return attempt(x, () -> {
            Functions functions = evaluator(Evaluator.ZERO, Evaluator.copyOf("residuals", residuals), x);
            SquaresMerit merit = new SquaresMerit(functions, Require.present("set", set), x.length);
            set.project(x);
            descend(merit, control.weightRule(), point -> merit.criticalityOfNorm(point, control.stopResidual), x);
        });
    }
}
