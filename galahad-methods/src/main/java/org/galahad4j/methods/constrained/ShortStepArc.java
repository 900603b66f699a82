package org.galahad4j.methods.constrained;

import java.util.function.ToDoubleFunction;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.loop.Point;

/**
 * Follows a falling target t for the objective with one step of {@link ProjectedArc} on ‖(c, f - t)‖² for each. The
 * target falls by at most twice {@code stopViolation} a step, so the method is of mainly theoretical interest. At a
 * solution the criticality of ∇f - J'y is at most {@code stopGAbsolute} times ‖(y, 1)‖.
 *
 * <p>Each inequality gets a slack, which a listener sees after the unknowns. The paper is that of {@link ProjectedArc}.
 */
public final class ShortStepArc extends ConstrainedMinimizer<TargetControl> {
    private ShortStepArc(TargetControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static ShortStepArc initialize() {
        return initialize(new TargetControl());
    }

    /** A solver that reads these options. */
    public static ShortStepArc initialize(TargetControl control) {
        return new ShortStepArc(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<MeritInform> minimize(ConstrainedProblem problem, double[] start) {
        return minimize(problem, start, new TargetControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<MeritInform> minimize(
            ConstrainedProblem problem, double[] start, TargetControl control) {
        ShortStepArc solver = initialize(control);
        return solver.once(start, x -> solver.solve(problem, x));
    }

    @Override
    public Status solve(ConstrainedProblem problem, double[] x) {
        return solve(problem, ConvexSet.everywhere(), x);
    }

    /** Minimizes over the feasible points of a convex set. */
    public Status solve(ConstrainedProblem problem, ConvexSet set, double[] x) {
        return attempt(problem, FitNorm.TWO, x, (functions, violation) -> {
            Require.present("set", set).project(x);
            Slackened constraints =
                    new Slackened(evaluator(Evaluator.ZERO, problem.constraints(), x), x.length, violation.twoSided());
            double[] z = constraints.extend(x);
            try {
                approach(constraints, constraints.extend(set), z);
                return follow(new Slackened(functions, x.length, violation.twoSided()), constraints.extend(set), z);
            } finally {
                System.arraycopy(z, 0, x, 0, x.length);
            }
        });
    }

    private void approach(Functions constraints, ConvexSet set, double[] z) {
        double enough = control.feasibleFraction * control.stopViolation;
        SquaresMerit merit = new SquaresMerit(constraints, set, z.length);
        descend(merit, control.weightRule(), point -> infeasibility(merit.criticalityOfNorm(point, enough), 1), z);
        requireFeasible(Vectors.norm(merit.weights(z)), enough);
    }

    private double[] follow(Functions problem, ConvexSet set, double[] z) {
        double epsilon = control.stopViolation;
        ToDoubleFunction<double[]> distance = c -> Math.sqrt(Math.max(0, epsilon * epsilon - Vectors.dot(c, c)));
        Targeted targeted = new Targeted(problem, control, inform);
        SquaresMerit merit = new SquaresMerit(targeted, set, z.length) {
            @Override
            public void moveTo(Point point) {
                double earlier = inform.target;
                targeted.aim(point.x, distance);
                point.value = value(point.x);
                gradient(point.x, point.gradient);
                super.moveTo(point);
                if (point.failed()) {
                    inform.target = earlier;
                } else {
                    inform.passes++;
                }
            }
        };
        targeted.aim(z, distance);
        descend(merit, control.weightRule(), point -> scaledCriticality(merit.weights(point.x), set, point), z);
        return Targeted.multipliers(merit.weights(z));
    }

    /** That of the Lagrangian over ‖(y, 1)‖. Near the target the residual says nothing, and the run must go on. */
    private double scaledCriticality(double[] residual, ConvexSet set, Point point) {
        double norm = Vectors.norm(residual);
        if (norm <= control.feasibleFraction * control.stopViolation) {
            return Double.MAX_VALUE;
        }
        double[] lagrangian = new double[point.x.length];
        boolean belowTarget = residual[residual.length - 1] > 0;
        Vectors.scale((belowTarget ? -1 : 1) / norm, point.gradient, lagrangian);
        return Projections.criticality(set, point.x, lagrangian);
    }
}
