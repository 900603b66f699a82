package org.galahad4j.subproblem.glrt;

import java.nio.DoubleBuffer;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.lanczos.Buffers;
import org.galahad4j.subproblem.lanczos.Goal;
import org.galahad4j.subproblem.lanczos.LanczosSolver;
import org.galahad4j.subproblem.lanczos.Point;
import org.galahad4j.subproblem.lanczos.Rules;
import org.galahad4j.subproblem.secular.Regularisation;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes f₀ + c'x + x'Hx / 2 + (weight / power) ‖x‖^power in the norm of M, from products with H and M⁻¹ alone.
 *
 * <p>The method is the Lanczos one of Cartis, Gould and Toint, "Adaptive cubic regularisation methods for unconstrained
 * optimization" (2011). The power is at least 2, and the weight is not negative.
 */
public final class Glrt extends Solver<GlrtControl, GlrtInform> {
    private static final String STEP = "GLRT solve";

    private final LanczosSolver engine;

    private Glrt(GlrtControl control) {
        super(control, new GlrtInform());
        engine = new LanczosSolver(control, inform, this::report);
    }

    /** A solver with the default options. */
    public static Glrt initialize() {
        return initialize(new GlrtControl());
    }

    /** A solver that reads these options. */
    public static Glrt initialize(GlrtControl control) {
        return new Glrt(Require.present("control", control));
    }

    /** Solves one problem in the Euclidean norm, with the default options. */
    public static GlrtResult solve(LinearOperator hessian, double[] c, double power, double weight) {
        return solve(hessian, null, c, power, weight, new GlrtControl());
    }

    /** Solves one problem. The preconditioner applies M⁻¹, and is null for M = I. */
    public static GlrtResult solve(
            LinearOperator hessian,
            @Nullable LinearOperator preconditioner,
            double[] c,
            double power,
            double weight,
            GlrtControl control) {
        double[] x = new double[Require.present("c", c).length];
        try (Glrt solver = initialize(control)) {
            return new GlrtResult(
                    solver.solveProblem(power, weight, hessian, preconditioner, c, x), x, solver.information());
        }
    }

    /**
     * Solves a problem given by callbacks, and overwrites x with the solution.
     *
     * @param preconditioner applies M⁻¹, and is null for M = I. It may be singular, to keep x in its range; it should
     *     then also remove from its operand, in place, the part that it annihilates
     */
    public Status solveProblem(
            double power,
            double weight,
            LinearOperator hessian,
            @Nullable LinearOperator preconditioner,
            double[] c,
            double[] x) {
        return run(STEP, () -> engine.solve(goal(power, weight), rules(weight), hessian, preconditioner, c, x));
    }

    /** Solves the last problem given by callbacks again. For a larger weight, its Krylov space usually serves. */
    public Status resolveProblem(double power, double weight, double[] x) {
        return run(STEP, () -> engine.resolve(goal(power, weight), rules(weight), x));
    }

    /** A copy of Hx + c at the last solution found with callbacks. */
    public double[] gradient() {
        return engine.gradient();
    }

    /**
     * Takes one step of reverse communication, and returns what the caller must do next. At the end x holds the solution, and r holds Hx + c.
     *
     * @param entry {@link Request#START}, {@link Request#RESTART}, or the request that was just met
     */
    public Request solveProblem(Request entry, double power, double weight, double[] x, double[] r, double[] vector) {
        return solveProblem(entry, power, weight, Buffers.of("x", x), Buffers.of("r", r), Buffers.of("vector", vector));
    }

    /** Reverse communication in buffers, which may lie outside the heap. A vector runs from index 0 to the limit. */
    public Request solveProblem(
            Request entry, double power, double weight, DoubleBuffer x, DoubleBuffer r, DoubleBuffer vector) {
        run(STEP, () -> engine.communicate(entry, goal(power, weight), rules(weight), !control.unitm, x, r, vector));
        return engine.pending();
    }

    private static Goal goal(double power, double weight) {
        return new Goal(Goal.Loss.QUADRATIC, new Regularisation(weight, power));
    }

    private Rules rules(double weight) {
        Rules rules = new Rules(control);
        StoppingRule rule = Require.present("stoppingRule", control.stoppingRule);
        rules.tightening = norm -> rule.factor(norm, weight);
        rules.solveInterval = control.freq;
        return rules;
    }

    private void report(Point point) {
        inform.objRegularized = control.f0 + point.objective;
        inform.xpoNorm = point.norm;
    }

    @Override
    protected void release() {
        engine.close();
    }
}
