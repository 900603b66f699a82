package org.galahad4j.methods.constrained;

import java.util.function.ToDoubleFunction;
import org.galahad4j.foundation.Status;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.loop.Point;

/**
 * Follows a falling target t for the objective with one linear-programming step on ‖violation‖₁ + |f - t| for each. The
 * radius never grows, and the method is of mainly theoretical interest. At a solution ‖∇f - J'y‖₁ is at most {@code
 * stopGAbsolute} times the largest entry of (|y|, 1); that tolerance must be below {@code stopViolation}.
 *
 * <p>The method is that of Cartis, Gould and Toint, "On the complexity of finding first-order critical points in
 * constrained nonlinear optimization" (2014). With inequalities, max(f - t, 0) replaces |f - t|, which gives their
 * multipliers the right sign.
 */
public final class ShortStepDescent extends ConstrainedMinimizer<TargetControl> {
    private ShortStepDescent(TargetControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static ShortStepDescent initialize() {
        return initialize(new TargetControl());
    }

    /** A solver that reads these options. */
    public static ShortStepDescent initialize(TargetControl control) {
        return new ShortStepDescent(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<MeritInform> minimize(ConstrainedProblem problem, double[] start) {
        return minimize(problem, start, new TargetControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<MeritInform> minimize(
            ConstrainedProblem problem, double[] start, TargetControl control) {
        ShortStepDescent solver = initialize(control);
        return solver.once(start, x -> solver.solve(problem, x));
    }

    @Override
    public Status solve(ConstrainedProblem problem, double[] x) {
        return attempt(problem, FitNorm.ONE, x, (functions, violation) -> {
            // The merit function equals stopViolation and bounds the criticality, so a larger tolerance would always
            // hold.
            MeritControl.requireBetween("stopGAbsolute", control.stopGAbsolute, 0, control.stopViolation);
            findFeasible(problem, FitNorm.ONE, control.feasibleFraction * control.stopViolation, x);
            int twoSided = violation.twoSided() + (problem.inequalities().isEmpty() ? 1 : 0);
            return follow(new Targeted(functions, control, inform), violation, FitNorm.ONE.outer(twoSided), x);
        });
    }

    private double[] follow(Targeted targeted, Outer violation, Outer outer, double[] x) {
        ToDoubleFunction<double[]> distance = c -> control.stopViolation - violation.value(c);
        CompositeMerit merit = new CompositeMerit(targeted, outer, false) {
            /** Every point that is accepted gets its own target before it is tested. */
            @Override
            public double criticality(Point point) {
                inform.passes++;
                targeted.aim(point.x, distance);
                point.value = value(point.x);
                gradient(point.x, point.gradient);
                return super.criticality(point);
            }
        };
        targeted.aim(x, distance);
        descend(merit, control.rule("radius", 1, 1, control.shorten), x);
        return Targeted.multipliers(merit.certificate().y());
    }
}
