package org.galahad4j.subproblem.gltr;

import java.nio.DoubleBuffer;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.lanczos.Buffers;
import org.galahad4j.subproblem.lanczos.Curvature;
import org.galahad4j.subproblem.lanczos.Goal;
import org.galahad4j.subproblem.lanczos.LanczosSolver;
import org.galahad4j.subproblem.lanczos.Point;
import org.galahad4j.subproblem.lanczos.Rules;
import org.galahad4j.subproblem.secular.TrustRegion;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes f₀ + c'x + x'Hx / 2 subject to ‖x‖ ≤ radius in the norm of M, from products with H and M⁻¹ alone.
 *
 * <p>The method is that of Gould, Lucidi, Roma and Toint, "Solving the trust-region subproblem using the Lanczos method"
 * (1999).
 */
public final class Gltr extends Solver<GltrControl, GltrInform> {
    private static final String STEP = "GLTR solve";

    private final LanczosSolver engine;

    private Gltr(GltrControl control) {
        super(control, new GltrInform());
        engine = new LanczosSolver(control, inform, this::report);
    }

    /** A solver with the default options. */
    public static Gltr initialize() {
        return initialize(new GltrControl());
    }

    /** A solver that reads these options. */
    public static Gltr initialize(GltrControl control) {
        return new Gltr(Require.present("control", control));
    }

    /** Solves one problem in the Euclidean norm, with the default options. */
    public static GltrResult solve(LinearOperator hessian, double[] c, double radius) {
        return solve(hessian, null, c, radius, new GltrControl());
    }

    /** Solves one problem. The preconditioner applies M⁻¹, and is null for M = I. */
    public static GltrResult solve(
            LinearOperator hessian,
            @Nullable LinearOperator preconditioner,
            double[] c,
            double radius,
            GltrControl control) {
        double[] x = new double[Require.present("c", c).length];
        try (Gltr solver = initialize(control)) {
            return new GltrResult(solver.solveProblem(radius, hessian, preconditioner, c, x), x, solver.information());
        }
    }

    /**
     * Solves a problem given by callbacks, and overwrites x with the solution.
     *
     * @param preconditioner applies M⁻¹, and is null for M = I. It may be singular, to keep x in its range; it should
     *     then also remove from its operand, in place, the part that it annihilates
     */
    public Status solveProblem(
            double radius, LinearOperator hessian, @Nullable LinearOperator preconditioner, double[] c, double[] x) {
        return run(STEP, () -> engine.solve(goal(radius), rules(), hessian, preconditioner, c, x));
    }

    /** Solves the last problem given by callbacks again. For a smaller radius, its Krylov space usually serves. */
    public Status resolveProblem(double radius, double[] x) {
        return run(STEP, () -> engine.resolve(goal(radius), rules(), x));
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
    public Request solveProblem(Request entry, double radius, double[] x, double[] r, double[] vector) {
        return solveProblem(entry, radius, Buffers.of("x", x), Buffers.of("r", r), Buffers.of("vector", vector));
    }

    /** Reverse communication in buffers, which may lie outside the heap. A vector runs from index 0 to the limit. */
    public Request solveProblem(Request entry, double radius, DoubleBuffer x, DoubleBuffer r, DoubleBuffer vector) {
        run(STEP, () -> engine.communicate(entry, goal(radius), rules(), !control.unitm, x, r, vector));
        return engine.pending();
    }

    private Goal goal(double radius) {
        return new Goal(Goal.Loss.QUADRATIC, new TrustRegion(radius, control.equalityProblem));
    }

    private Rules rules() {
        Rules rules = new Rules(control);
        rules.maxIterationsOnBoundary = control.lanczosItmax;
        rules.leastObjective = control.fMin - control.f0;
        rules.stopAtBoundary = control.steihaugToint && !control.equalityProblem;
        rules.expectBoundary = control.boundary;
        return rules;
    }

    private void report(Point point) {
        inform.mnormx = point.norm;
        if (engine.pending() == Request.FINISHED) {
            Curvature curvature = engine.curvature();
            inform.piv = curvature.pivot();
            inform.rayleigh = curvature.last();
            inform.curv = curvature.least();
        }
    }

    @Override
    protected void release() {
        engine.close();
    }
}
