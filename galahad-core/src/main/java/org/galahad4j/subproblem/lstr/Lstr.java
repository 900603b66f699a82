package org.galahad4j.subproblem.lstr;

import java.nio.DoubleBuffer;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.lanczos.Buffers;
import org.galahad4j.subproblem.lanczos.Goal;
import org.galahad4j.subproblem.lanczos.LeastSquaresSolver;
import org.galahad4j.subproblem.lanczos.Rules;
import org.galahad4j.subproblem.secular.TrustRegion;

/**
 * Minimizes ‖Ax − b‖ subject to ‖x‖ ≤ radius, from products with A and A' alone.
 *
 * <p>The method is that of Cartis, Gould and Toint, "Trust-region and other regularisations of linear least-squares
 * problems" (2009).
 */
public final class Lstr extends Solver<LstrControl, LstrInform> {
    private static final String STEP = "LSTR solve";

    private final LeastSquaresSolver engine;

    private Lstr(LstrControl control) {
        super(control, new LstrInform());
        engine = new LeastSquaresSolver(control, inform, _ -> {});
    }

    /** A solver with the default options. */
    public static Lstr initialize() {
        return initialize(new LstrControl());
    }

    /** A solver that reads these options. */
    public static Lstr initialize(LstrControl control) {
        return new Lstr(Require.present("control", control));
    }

    /** Solves one problem with the default options. */
    public static LstrResult solve(GeneralMatrix matrix, double[] b, double radius) {
        Require.length("b", b, Require.present("matrix", matrix).pattern().rows());
        return solve(matrix.pattern().columns(), matrix, matrix::multiplyTranspose, b, radius, new LstrControl());
    }

    /** Solves one problem in n unknowns. */
    public static LstrResult solve(
            int n, LinearOperator matrix, LinearOperator transpose, double[] b, double radius, LstrControl control) {
        double[] x = new double[Require.size("n", n, 1)];
        try (Lstr solver = initialize(control)) {
            return new LstrResult(solver.solveProblem(radius, matrix, transpose, b, x), x, solver.information());
        }
    }

    /** Solves a problem given by callbacks for A and A', and overwrites x with the solution. */
    public Status solveProblem(double radius, LinearOperator matrix, LinearOperator transpose, double[] b, double[] x) {
        return run(STEP, () -> engine.solve(goal(radius), rules(), matrix, transpose, b, x));
    }

    /** Solves the last problem given by callbacks again. For a smaller radius, its Krylov space usually serves. */
    public Status resolveProblem(double radius, double[] x) {
        return run(STEP, () -> engine.resolve(goal(radius), rules(), x));
    }

    /**
     * Takes one step of reverse communication, and returns what the caller must do next. At the end x holds the solution.
     *
     * @param entry {@link Request#START}, {@link Request#RESTART}, or the request that was just met
     */
    public Request solveProblem(Request entry, double radius, double[] x, double[] u, double[] v) {
        return solveProblem(entry, radius, Buffers.of("x", x), Buffers.of("u", u), Buffers.of("v", v));
    }

    /** Reverse communication in buffers, which may lie outside the heap. A vector runs from index 0 to the limit. */
    public Request solveProblem(Request entry, double radius, DoubleBuffer x, DoubleBuffer u, DoubleBuffer v) {
        run(STEP, () -> engine.communicate(entry, goal(radius), rules(), x, u, v));
        return engine.pending();
    }

    private static Goal goal(double radius) {
        return new Goal(Goal.Loss.NORM, new TrustRegion(radius, false));
    }

    private Rules rules() {
        Rules rules = engine.rules();
        rules.maxIterationsOnBoundary = control.itmaxOnBoundary > 0 ? control.itmaxOnBoundary : -1;
        rules.stopAtBoundary = control.steihaugToint;
        return rules;
    }

    @Override
    protected void release() {
        engine.close();
    }
}
