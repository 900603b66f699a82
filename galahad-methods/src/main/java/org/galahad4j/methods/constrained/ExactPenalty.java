package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.loop.Criticality;
import org.galahad4j.nonlinear.loop.StepRule;

/**
 * Minimizes f + ρ‖violation‖ by a {@link Composite} method, from first derivatives, and steers ρ so that each pass
 * makes progress towards feasibility. At a solution ‖∇f - J'y‖ is at most {@code stopGAbsolute}.
 *
 * <p>The method is from the same paper as {@link Composite}.
 */
public final class ExactPenalty extends ConstrainedMinimizer<ExactPenaltyControl> {
    private ExactPenalty(ExactPenaltyControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static ExactPenalty initialize() {
        return initialize(new ExactPenaltyControl());
    }

    /** A solver that reads these options. */
    public static ExactPenalty initialize(ExactPenaltyControl control) {
        return new ExactPenalty(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<MeritInform> minimize(ConstrainedProblem problem, double[] start) {
        return minimize(problem, start, new ExactPenaltyControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<MeritInform> minimize(
            ConstrainedProblem problem, double[] start, ExactPenaltyControl control) {
        ExactPenalty solver = initialize(control);
        return solver.once(start, x -> solver.solve(problem, x));
    }

    @Override
    public Status solve(ConstrainedProblem problem, double[] x) {
        return attempt(problem, control.norm, x, (functions, violation) -> {
            if (control.norm == FitNorm.TWO && !problem.inequalities().isEmpty()) {
                throw new InvalidInputException(Status.NOT_IMPLEMENTED, "inequalities need the norm ONE or INFINITY");
            }
            return passes(functions, violation, x);
        });
    }

    private double[] passes(Functions functions, Outer violation, double[] x) {
        StepRule rule = control.regularised ? control.weightRule() : control.radiusRule();
        for (inform.penalty = control.initialPenalty; ; inform.penalty = control.raise(inform.penalty)) {
            steer(functions.linearize(x), violation);
            CompositeMerit merit =
                    new CompositeMerit(functions, violation.withWeight(inform.penalty), control.regularised);
            Criticality criticality = point -> merit.criticality(point)
                    / leniency(violation.value(functions.values(point.x).c()));
            if (staysBounded(functions, violation, x, () -> descend(merit, rule, criticality, x))) {
                Linearization end = functions.linearize(x);
                double left = violation.value(end.c());
                if (left <= control.stopViolation) {
                    return merit.certificate().y();
                }
                if (infeasibility(theta(end, violation), left) <= control.stopGAbsolute) {
                    requireFeasible(left, control.stopViolation);
                }
            }
        }
    }

    /** Raises ρ until the penalty function promises its share of what the violation alone does. */
    private void steer(Linearization here, Outer violation) {
        if (!Double.isFinite(here.f()) || !here.isFinite()) {
            throw new Failure(
                    Status.EVALUATION_FAILED, "a function or gradient cannot be evaluated at the starting point");
        }
        double theta = violation.value(here.c()) > control.stopViolation ? theta(here, violation) : 0;
        while (violation.withWeight(inform.penalty).at(here).certificate().criticality()
                < control.steering * inform.penalty * theta) {
            inform.penalty = control.raise(inform.penalty);
        }
    }

    /** The most that a unit step lowers the linearized violation. */
    private static double theta(Linearization here, Outer violation) {
        return violation.at(here.withoutObjective()).certificate().criticality();
    }

    /**
     * At an infeasible point the tolerance grows with the penalty term, whose rounding errors would hide it otherwise.
     */
    private double leniency(double violation) {
        double share = control.steering * Math.min(1, control.stopInfeasible / control.stopGAbsolute);
        return violation <= control.stopViolation ? 1 : Math.max(1, share * inform.penalty * Math.min(1, violation));
    }
}
