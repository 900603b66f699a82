package org.galahad4j.subproblem.trs;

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
import org.galahad4j.subproblem.secular.TrustRegion;
import org.jspecify.annotations.Nullable;

/**
 * Finds a global minimizer of f + c'x + x'Hx / 2 subject to ‖x‖ ≤ radius, where ‖x‖² = x'Mx, and perhaps to Ax = 0.
 *
 * <p>H is any symmetric matrix and M is positive definite. The solution has (H + λM) x + A'y + c = 0. Import the
 * patterns once and solve for any number of values; the analysis is kept.
 */
public final class Trs extends Solver<TrsControl, TrsInform> {
    private final PencilSolver solver;

    private Trs(TrsControl control) {
        super(control, new TrsInform());
        solver = new PencilSolver(control, inform);
    }

    /** A solver with the default options. */
    public static Trs initialize() {
        return initialize(new TrsControl());
    }

    /** A solver that reads these options. */
    public static Trs initialize(TrsControl control) {
        return new Trs(Require.present("control", control));
    }

    /** Solves one problem, with f = 0, the Euclidean norm and the default options. */
    public static TrsResult solve(SymmetricMatrix h, double[] c, double radius) {
        return solve(h, c, radius, null, null, new TrsControl());
    }

    /** Solves one problem with f = 0. A null {@code m} is the identity, and a null {@code a} means no constraints. */
    public static TrsResult solve(
            SymmetricMatrix h,
            double[] c,
            double radius,
            @Nullable SymmetricMatrix m,
            @Nullable GeneralMatrix a,
            TrsControl control) {
        double[] x = new double[Require.present("H", h).order()];
        double[] y = new double[a == null ? 0 : a.pattern().rows()];
        try (Trs trs = initialize(control)) {
            return new TrsResult(trs.solveProblem(radius, 0, c, h, x, m, a, y), x, y, trs.information());
        }
    }

    /** Takes the pattern of H, and forgets those of M and A. */
    public Status importProblem(SymmetricPattern h) {
        return run("TRS import", () -> solver.importH(h));
    }

    /** Takes the pattern of M, after that of H. */
    public Status importM(SymmetricPattern m) {
        return run("TRS import of M", () -> solver.importM(m));
    }

    /** Takes the pattern of A, after that of H. Its rows may be dependent. */
    public Status importA(GeneralPattern a) {
        return run("TRS import of A", () -> solver.importA(a));
    }

    /** Overwrites {@code x} with the solution for the Euclidean norm and no constraints. */
    public Status solveProblem(double radius, double f, double[] c, double[] h, double[] x) {
        return solveProblem(radius, f, c, h, x, null, null, null);
    }

    /**
     * Overwrites {@code x} with the solution. Values are in the order of the imported patterns' schemes.
     *
     * @param m the values of M, or null for the identity
     * @param a the values of A, or null for no constraints
     * @param y receives the multipliers of the constraints, unless it is null
     * @return {@link Status#BAD_PRECONDITIONER} if M is not positive definite
     */
    public Status solveProblem(
            double radius,
            double f,
            double[] c,
            double[] h,
            double[] x,
            double @Nullable [] m,
            double @Nullable [] a,
            double @Nullable [] y) {
        return run("TRS solve", () -> minimize(radius, solver.fromValues(f, c, h, m, a), x, y));
    }

    /** The same for a matrix, with the Euclidean norm and no constraints. Its pattern is imported if it is new. */
    public Status solveProblem(double radius, double f, double[] c, SymmetricMatrix h, double[] x) {
        return solveProblem(radius, f, c, h, x, null, null, null);
    }

    /** The same for matrices, which are only read. Their patterns are imported if they are new. */
    public Status solveProblem(
            double radius,
            double f,
            double[] c,
            SymmetricMatrix h,
            double[] x,
            @Nullable SymmetricMatrix m,
            @Nullable GeneralMatrix a,
            double @Nullable [] y) {
        return run("TRS solve", () -> minimize(radius, new Problem(f, c, h, m, a), x, y));
    }

    private Status minimize(double radius, Problem problem, double[] x, double @Nullable [] y) {
        TrustRegion region = new TrustRegion(radius, control.equalityProblem);
        boolean preferNewton = control.forceNewton && !control.equalityProblem;
        return solver.solve(new Goal(region, control.accuracyAt(radius), preferNewton), problem, x, y);
    }

    @Override
    protected void release() {
        solver.release();
    }
}
