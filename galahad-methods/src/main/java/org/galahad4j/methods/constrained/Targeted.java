package org.galahad4j.methods.constrained;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.methods.piecewise.Linearization;

/** The constraints followed by t - f, for a target t that moves, with no objective. */
final class Targeted implements Functions {
    private final Functions problem;
    private final TargetControl control;
    private final MeritInform inform;

    Targeted(Functions problem, TargetControl control, MeritInform inform) {
        this.problem = problem;
        this.control = control;
        this.inform = inform;
    }

    /** Sets the target below the objective at x, by what a rule makes of the constraints there. */
    void aim(double[] x, ToDoubleFunction<double[]> distance) {
        Values here = problem.values(x);
        if (here.f() < control.objUnbounded) {
            throw new Failure(Status.UNBOUNDED, "the objective has fallen to " + here.f());
        }
        inform.target = here.f() - distance.applyAsDouble(here.c());
    }

    @Override
    public Values values(double[] x) {
        Values here = problem.values(x);
        double[] c = Arrays.copyOf(here.c(), here.c().length + 1);
        c[c.length - 1] = inform.target - here.f();
        return new Values(Double.isFinite(here.f()) ? 0 : Double.NaN, c);
    }

    @Override
    public Linearization linearize(double[] x) {
        Linearization here = problem.linearize(x);
        double[][] jacobian = Arrays.copyOf(here.jacobian(), here.c().length + 1);
        jacobian[here.c().length] = Arrays.stream(here.g()).map(entry -> -entry).toArray();
        return new Linearization(0, new double[x.length], values(x).c(), jacobian);
    }

    @Override
    public void addHessians(double[] x, double ofObjective, double[] weights, double[] triangle) {
        int m = weights.length - 1;
        problem.addHessians(x, -weights[m], Arrays.copyOf(weights, m), triangle);
    }

    /** The problem's multipliers, from weights that nearly cancel the gradients of these functions. */
    static double[] multipliers(double[] weights) {
        int m = weights.length - 1;
        if (weights[m] == 0) {
            throw new Failure(Status.PRIMAL_INFEASIBLE, "the violation is small, but critical and not zero");
        }
        return Arrays.stream(weights, 0, m).map(weight -> -weight / weights[m]).toArray();
    }
}
