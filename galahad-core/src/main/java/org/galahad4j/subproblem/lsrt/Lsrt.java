package org.galahad4j.subproblem.lsrt;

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
import org.galahad4j.subproblem.secular.Regularisation;

/**
 * Minimizes ‖Ax − b‖² / 2 + (weight / power) ‖x‖^power, from products with A and A' alone. The power is at least 2, and
 * the weight is not negative.
 *
 * <p>The method is that of Cartis, Gould and Toint, "Trust-region and other regularisations of linear least-squares
 * problems" (2009).
 */
public final class Lsrt extends Solver<LsrtControl, LsrtInform> {
    private static final String STEP = "LSRT solve";

    private final LeastSquaresSolver engine;

    private Lsrt(LsrtControl control) {
        super(control, new LsrtInform());
        engine = new LeastSquaresSolver(control, inform, point -> inform.obj = point.objective);
    }

    /** A solver with the default options. */
    public static Lsrt initialize() {
        return initialize(new LsrtControl());
    }

    /** A solver that reads these options. */
    public static Lsrt initialize(LsrtControl control) {
        return new Lsrt(Require.present("control", control));
    }

    /** Solves one problem with the default options. */
    public static LsrtResult solve(GeneralMatrix matrix, double[] b, double power, double weight) {
        Require.length("b", b, Require.present("matrix", matrix).pattern().rows());
        return solve(
                matrix.pattern().columns(), matrix, matrix::multiplyTranspose, b, power, weight, new LsrtControl());
    }

    /** Solves one problem in n unknowns. */
    public static LsrtResult solve(
            int n,
            LinearOperator matrix,
            LinearOperator transpose,
            double[] b,
            double power,
            double weight,
            LsrtControl control) {
        double[] x = new double[Require.size("n", n, 1)];
        try (Lsrt solver = initialize(control)) {
            return new LsrtResult(solver.solveProblem(power, weight, matrix, transpose, b, x), x, solver.information());
        }
    }

    /** Solves a problem given by callbacks for A and A', and overwrites x with the solution. */
    public Status solveProblem(
            double power, double weight, LinearOperator matrix, LinearOperator transpose, double[] b, double[] x) {
        return run(STEP, () -> engine.solve(goal(power, weight), engine.rules(), matrix, transpose, b, x));
    }

    /** Solves the last problem given by callbacks again. For a larger weight, its Krylov space usually serves. */
    public Status resolveProblem(double power, double weight, double[] x) {
        return run(STEP, () -> engine.resolve(goal(power, weight), engine.rules(), x));
    }

    /**
     * Takes one step of reverse communication, and returns what the caller must do next. At the end x holds the solution.
     *
     * @param entry {@link Request#START}, {@link Request#RESTART}, or the request that was just met
     */
    public Request solveProblem(Request entry, double power, double weight, double[] x, double[] u, double[] v) {
        return solveProblem(entry, power, weight, Buffers.of("x", x), Buffers.of("u", u), Buffers.of("v", v));
    }

    /** Reverse communication in buffers, which may lie outside the heap. A vector runs from index 0 to the limit. */
    public Request solveProblem(
            Request entry, double power, double weight, DoubleBuffer x, DoubleBuffer u, DoubleBuffer v) {
        run(STEP, () -> engine.communicate(entry, goal(power, weight), engine.rules(), x, u, v));
        return engine.pending();
    }

    private static Goal goal(double power, double weight) {
        return new Goal(Goal.Loss.SQUARES, new Regularisation(weight, power));
    }

    @Override
    protected void release() {
        engine.close();
    }
}
