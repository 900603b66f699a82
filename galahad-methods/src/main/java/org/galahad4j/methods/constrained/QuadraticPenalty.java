package org.galahad4j.methods.constrained;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.loop.Criticality;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.nonlinear.loop.StepRule;
import org.galahad4j.nonlinear.loop.Trial;

/**
 * Finds a nearly feasible point, and then minimizes f + (σ/2)‖violation‖² for growing σ. At a solution ‖∇f - J'y‖ is at
 * most {@code stopGAbsolute}, and the violations of the equalities and of the inequalities are each at most {@code
 * stopViolation} in the 2-norm.
 *
 * <p>The method is that of Grapiglia, "Worst-case evaluation complexity of a quadratic penalty method for nonconvex
 * optimization" (2023).
 */
public final class QuadraticPenalty extends ConstrainedMinimizer<QuadraticPenaltyControl> {
    /** The first pass may start with this share of the violation that is allowed: 1/√2, and room for rounding. */
    private static final double START_SHARE = Math.sqrt(0.5) * (1 + 1e-9);

    private QuadraticPenalty(QuadraticPenaltyControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static QuadraticPenalty initialize() {
        return initialize(new QuadraticPenaltyControl());
    }

    /** A solver that reads these options. */
    public static QuadraticPenalty initialize(QuadraticPenaltyControl control) {
        return new QuadraticPenalty(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<MeritInform> minimize(ConstrainedProblem problem, double[] start) {
        return minimize(problem, start, new QuadraticPenaltyControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<MeritInform> minimize(
            ConstrainedProblem problem, double[] start, QuadraticPenaltyControl control) {
        QuadraticPenalty solver = initialize(control);
        return solver.once(start, x -> solver.solve(problem, x));
    }

    @Override
    public Status solve(ConstrainedProblem problem, double[] x) {
        return attempt(problem, FitNorm.TWO, x, (functions, violation) -> {
            double enough = START_SHARE * control.stopViolation;
            if (violation.value(functions.values(x).c()) > enough) {
                findFeasible(problem, problem.inequalities().isEmpty() ? FitNorm.TWO : FitNorm.ONE, enough, x);
            }
            return passes(functions, violation, x);
        });
    }

    private double[] passes(Functions functions, Outer violation, double[] x) {
        double[] first = x.clone();
        StepRule rule = control.steepestDescent ? new Armijo(control.initialSize) : control.weightRule();
        for (inform.penalty = control.initialPenalty; ; inform.penalty = control.raise(inform.penalty)) {
            SquaresMerit merit = penaltyFunction(functions, violation.twoSided(), x.length);
            if (merit.value(x) > merit.value(first)) {
                Vectors.copy(first, x);
            }
            if (staysBounded(functions, violation, x, () -> descend(merit, rule, Criticality.GRADIENT_NORM, x))
                    && isFeasible(violation.counted(functions.values(x).c()), violation.twoSided())) {
                return merit.weights(x);
            }
        }
    }

    private boolean isFeasible(double[] c, int equalities) {
        return Math.max(
                        Vectors.norm(Arrays.copyOf(c, equalities)),
                        Vectors.norm(Arrays.copyOfRange(c, equalities, c.length)))
                <= control.stopViolation;
    }

    private SquaresMerit penaltyFunction(Functions functions, int equalities, int n) {
        if (!control.steepestDescent) {
            return new SquaresMerit(functions, inform.penalty, equalities, ConvexSet.everywhere(), n);
        }
        return new SquaresMerit(functions, inform.penalty, equalities, ConvexSet.everywhere(), n) {
            @Override
            public void moveTo(Point point) {}

            @Override
            public void step(Point from, double time, Step step) {
                Vectors.scale(-time, from.gradient, step.s);
                step.norm = Vectors.norm(step.s);
                step.decrease = -Vectors.dot(from.gradient, step.s);
            }
        };
    }

    /** The published line search, which remembers its step. It makes no allowance for rounding. */
    private record Armijo(double first) implements StepRule {
        private static final double SUFFICIENT = 1e-4;

        @Override
        public String sizeName() {
            return "step size";
        }

        @Override
        public double initialSize(Point start) {
            return first;
        }

        @Override
        public boolean accepts(Trial trial) {
            return trial.to.value <= trial.from.value - SUFFICIENT * trial.predicted;
        }

        @Override
        public double nextSize(Trial trial) {
            return trial.accepted ? 2 * trial.size : trial.size / 2;
        }
    }
}
