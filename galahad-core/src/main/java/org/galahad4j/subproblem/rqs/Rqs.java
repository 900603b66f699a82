package org.galahad4j.subproblem.rqs;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.pencil.Goal;
import org.galahad4j.subproblem.pencil.PencilSolver;
import org.galahad4j.subproblem.pencil.Problem;
import org.galahad4j.subproblem.secular.Regularisation;
import org.jspecify.annotations.Nullable;

/**
 * Finds a global minimizer of f + c'x + x'Hx / 2 + (weight / power) ‖x‖^power, where ‖x‖² = x'Mx and the power is at
 * least 2, perhaps subject to Ax = 0.
 *
 * <p>H is any symmetric matrix and M is positive definite. The solution has (H + λM) x + A'y + c = 0. Import the
 * patterns once and solve for any number of values; the analysis is kept.
 */
public final class Rqs extends Solver<RqsControl, RqsInform> {
    private final PencilSolver solver;

    private Rqs(RqsControl control) {
        super(control, new RqsInform());
        solver = new PencilSolver(control, inform);
    }

    /** A solver with the default options. */
    public static Rqs initialize() {
        return initialize(new RqsControl());
    }

    /** A solver that reads these options. */
    public static Rqs initialize(RqsControl control) {
        return new Rqs(Require.present("control", control));
    }

    /** Solves one problem, with f = 0, the Euclidean norm and the default options. */
    public static RqsResult solve(SymmetricMatrix h, double[] c, double power, double weight) {
        return solve(h, c, power, weight, null, null, new RqsControl());
    }

    /** Solves one problem with f = 0. A null {@code m} is the identity, and a null {@code a} means no constraints. */
    public static RqsResult solve(
            SymmetricMatrix h,
            double[] c,
            double power,
            double weight,
            @Nullable SymmetricMatrix m,
            @Nullable GeneralMatrix a,
            RqsControl control) {
        double[] x = new double[Require.present("H", h).order()];
        double[] y = new double[a == null ? 0 : a.pattern().rows()];
        try (Rqs rqs = initialize(control)) {
            return new RqsResult(rqs.solveProblem(power, weight, 0, c, h, x, m, a, y), x, y, rqs.information());
        }
    }

    /** Takes the pattern of H, and forgets those of M and A. */
    public Status importProblem(SymmetricPattern h) {
        return run("RQS import", () -> solver.importH(h));
    }

    /** Takes the pattern of M, after that of H. */
    public Status importM(SymmetricPattern m) {
        return run("RQS import of M", () -> solver.importM(m));
    }

    /** Takes the pattern of A, after that of H. Its rows may be dependent. */
    public Status importA(GeneralPattern a) {
        return run("RQS import of A", () -> solver.importA(a));
    }

    /** Overwrites {@code x} with the solution for the Euclidean norm and no constraints. */
    public Status solveProblem(double power, double weight, double f, double[] c, double[] h, double[] x) {
        return solveProblem(power, weight, f, c, h, x, null, null, null);
    }

    /**
     * Overwrites {@code x} with the solution. Values are in the order of the imported patterns' schemes.
     *
     * @param m the values of M, or null for the identity
     * @param a the values of A, or null for no constraints
     * @param y receives the multipliers of the constraints, unless it is null
     * @return {@link Status#BAD_PRECONDITIONER} if M is not positive definite, and {@link Status#UNBOUNDED} if the power is 2
     *     and H + weight M is not
     */
    public Status solveProblem(
            double power,
            double weight,
            double f,
            double[] c,
            double[] h,
            double[] x,
            double @Nullable [] m,
            double @Nullable [] a,
            double @Nullable [] y) {
        return run("RQS solve", () -> minimize(power, weight, solver.fromValues(f, c, h, m, a), x, y));
    }

    /** The same for a matrix, with the Euclidean norm and no constraints. Its pattern is imported if it is new. */
    public Status solveProblem(double power, double weight, double f, double[] c, SymmetricMatrix h, double[] x) {
        return solveProblem(power, weight, f, c, h, x, null, null, null);
    }

    /** The same for matrices, which are only read. Their patterns are imported if they are new. */
    public Status solveProblem(
            double power,
            double weight,
            double f,
            double[] c,
            SymmetricMatrix h,
            double[] x,
            @Nullable SymmetricMatrix m,
            @Nullable GeneralMatrix a,
            double @Nullable [] y) {
        return run("RQS solve", () -> minimize(power, weight, new Problem(f, c, h, m, a), x, y));
    }

    private Status minimize(double power, double weight, Problem problem, double[] x, double @Nullable [] y) {
        Regularisation term = new Regularisation(Require.positive("weight", weight), power);
        // The multiplier varies as the norm to the power less two, and should be as accurate.
        double accuracy = Require.finite("stopNormal", control.stopNormal) / Math.max(1, power - 2);
        try {
            return solver.solve(new Goal(term, accuracy, false), problem, x, y);
        } finally {
            inform.objRegularized = inform.obj + term.penalty(inform.xNorm);
        }
    }

    @Override
    protected void release() {
        solver.release();
    }
}
