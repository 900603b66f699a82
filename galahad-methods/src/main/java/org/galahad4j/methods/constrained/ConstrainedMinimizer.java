package org.galahad4j.methods.constrained;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.methods.piecewise.Outer;

/**
 * A method for a {@link ConstrainedProblem}. It ends with {@code PRIMAL_INFEASIBLE} at a critical point of the
 * violation that is not feasible; there may still be feasible points elsewhere.
 *
 * @param <C> the method's options
 */
public abstract class ConstrainedMinimizer<C extends ConstrainedControl> extends MeritMinimizer<C> {
    /**
     * A constraint at a huge point is satisfied if it is below this share of its terms, which is as accurate as a step
     * is.
     */
    private static final double ROUNDING = 1e-8;

    ConstrainedMinimizer(C control) {
        super(control);
    }

    /** Minimizes from {@code x}, which need not be feasible, and is overwritten with the last accepted point. */
    public abstract Status solve(ConstrainedProblem problem, double[] x);

    /** Runs a method that returns the y of ∇f + J'y ≈ 0, and reports on the point that it reaches. */
    final Status attempt(
            ConstrainedProblem problem, FitNorm norm, double[] x, BiFunction<Functions, Outer, double[]> method) {
        return attempt(x, () -> {
            Functions functions = evaluator(Require.present("problem", problem).objective(), problem.constraints(), x);
            Outer violation = norm.outer(problem.equalities().size());
            try {
                inform.multipliers = Arrays.stream(method.apply(functions, violation))
                        .mapToObj(y -> 0 - y)
                        .toList();
            } catch (Failure failure) {
                describe(functions.values(x), violation);
                throw failure;
            }
            describe(functions.values(x), violation);
        });
    }

    private void describe(Functions.Values end, Outer violation) {
        inform.obj = end.f();
        inform.violation = violation.value(end.c());
    }

    /** A first phase: lowers a norm of the violation to {@code enough} by the composite trust-region method. */
    final void findFeasible(ConstrainedProblem problem, FitNorm norm, double enough, double[] x) {
        Merit merit = new CompositeMerit(
                evaluator(Evaluator.ZERO, problem.constraints(), x),
                norm.outer(problem.equalities().size()),
                false);
        descend(
                merit,
                control.radiusRule(),
                point -> point.value <= enough ? 0 : infeasibility(merit.criticality(point), point.value),
                x);
        requireFeasible(merit.value(x), enough);
    }

    /** The criticality of the violation, scaled so that the usual tolerance tests it against {@code stopInfeasible}. */
    final double infeasibility(double criticality, double violation) {
        return criticality / Math.min(1, violation) * (control.stopGAbsolute / control.stopInfeasible);
    }

    static void requireFeasible(double violation, double enough) {
        if (violation > enough) {
            throw new Failure(
                    Status.PRIMAL_INFEASIBLE, "the violation is " + violation + " and cannot be lowered nearby");
        }
    }

    /**
     * Runs one pass of a penalty method. A penalty function that is unbounded away from the feasible set says only that
     * its parameter is too small; then x is put back, and the result is false.
     */
    final boolean staysBounded(Functions functions, Outer violation, double[] x, Runnable pass) {
        double[] start = x.clone();
        inform.passes++;
        try {
            pass.run();
            return true;
        } catch (Failure failure) {
            if (failure.status() != Status.UNBOUNDED || isFeasibleToRounding(functions.linearize(x), violation, x)) {
                throw failure;
            }
            Vectors.copy(start, x);
            return false;
        }
    }

    private boolean isFeasibleToRounding(Linearization here, Outer violation, double[] x) {
        double[] c = violation.counted(here.c());
        return IntStream.range(0, c.length).allMatch(i -> {
            double terms = IntStream.range(0, x.length)
                    .mapToDouble(j -> Math.abs(here.jacobian()[i][j] * x[j]))
                    .sum();
            return Math.abs(c[i]) <= control.stopViolation + ROUNDING * terms;
        });
    }
}
