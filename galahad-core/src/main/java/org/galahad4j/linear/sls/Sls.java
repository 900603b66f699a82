package org.galahad4j.linear.sls;

import java.util.function.Consumer;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * Solves A x = b for a symmetric A, definite or not, by a factorization A = L D L'.
 *
 * <p>Analyse a pattern once, factorize each matrix that has it, and solve for each right-hand side.
 */
public final class Sls extends Solver<SlsControl, SlsInform> {
    private LinearSolver solver;
    private @Nullable AnalysedMatrix analysed;

    private Sls(LinearSolver solver, SlsControl control) {
        super(control, new SlsInform());
        this.solver = solver;
        inform.solver = solver;
    }

    /** The sparse solver with the default options. */
    public static Sls initialize() {
        return initialize(LinearSolver.SSIDS, new SlsControl());
    }

    /** A solver that reads these options. */
    public static Sls initialize(LinearSolver solver, SlsControl control) {
        return new Sls(Require.present("solver", solver), Require.present("control", control));
    }

    /** Solves one system with the default options. */
    public static SlsResult solve(SymmetricMatrix matrix, double[] b) {
        return solve(matrix, b, new SlsControl());
    }

    /** Solves one system. */
    public static SlsResult solve(SymmetricMatrix matrix, double[] b, SlsControl control) {
        double[] x = Require.finite("b", b, Require.present("matrix", matrix).order())
                .clone();
        try (Sls sls = initialize(LinearSolver.SSIDS, control)) {
            if (sls.analyseMatrix(matrix.pattern()).isSuccess()
                    && sls.factorizeMatrix(matrix).isSuccess()) {
                sls.solveSystem(x);
            }
            return new SlsResult(sls.inform.status, x, sls.information());
        }
    }

    /** Chooses the method of the next analysis. */
    public void useSolver(LinearSolver newSolver) {
        solver = Require.present("solver", newSolver);
    }

    /** Orders a pattern and forecasts its factors. Entries that lie outside the matrix are counted and ignored. */
    public Status analyseMatrix(SymmetricPattern pattern) {
        return run("SLS analyse", () -> analyse(Require.present("pattern", pattern), null));
    }

    /** As {@link #analyseMatrix(SymmetricPattern)}, eliminating the 0-based rows in this order as far as is stable. */
    public Status analyseMatrix(SymmetricPattern pattern, int[] order) {
        return run("SLS analyse", () -> {
            int n = Require.present("pattern", pattern).order();
            if (Require.present("order", order).length != n || !Permutations.isPermutation(order)) {
                throw new InvalidInputException(
                        Status.BAD_PERMUTATION, "order must hold each of 0 to " + (n - 1) + " once");
            }
            return analyse(pattern, order.clone());
        });
    }

    private Status analyse(SymmetricPattern pattern, int @Nullable [] order) {
        Stopwatch watch = Stopwatch.start();
        analysed = null;
        inform = new SlsInform();
        inform.solver = solver;
        analysed = new AnalysedMatrix(pattern, order, control, inform);
        inform.time.analyse = watch.seconds();
        inform.time.total = inform.time.analyse;
        new SlsPrinter(control).analysed(pattern.order(), inform);
        return Status.SUCCESS;
    }

    /**
     * Factorizes the matrix with these values, given in the order of the analysed pattern's scheme. A singular matrix
     * succeeds, with a rank below its order.
     *
     * @return {@link Status#WRONG_INERTIA} if the matrix had to be positive definite and is not
     */
    public Status factorizeMatrix(double[] values) {
        return factorize(own -> own.setValues("val", values));
    }

    /** As {@link #factorizeMatrix(double[])}, for a matrix that was made from the analysed pattern. It is copied. */
    @SuppressWarnings("ReferenceEquality") // comparing the entries would cost as much as the copy
    public Status factorizeMatrix(SymmetricMatrix matrix) {
        return factorize(own -> {
            if (Require.present("matrix", matrix).pattern() != own.pattern()) {
                throw new InvalidInputException("the matrix was not made from the analysed pattern");
            }
            Vectors.copy(Require.finite("values", matrix.values(), own.values().length), own.values());
        });
    }

    private Status factorize(Consumer<SymmetricMatrix> setValues) {
        return run("SLS factorize", () -> {
            Stopwatch watch = Stopwatch.start();
            try {
                Require.after("analysis", analysed).factorize(setValues);
            } finally {
                double seconds = watch.seconds();
                inform.time.factorize += seconds;
                inform.time.total += seconds;
            }
            new SlsPrinter(control).factorized(inform, watch.seconds());
            return Status.SUCCESS;
        });
    }

    /**
     * Overwrites the right-hand side {@code x} with a solution.
     *
     * @return {@link Status#SOLVE_FAILED} if there is none, because the matrix is singular, or if it overflows
     */
    public Status solveSystem(double[] x) {
        return solveWith(x, matrix -> matrix.solve(x));
    }

    /** Overwrites the right-hand side {@code x} with the solution for one factor. L, D and U in turn solve A x = b. */
    public Status partialSolveSystem(Part part, double[] x) {
        return solveWith(x, matrix -> {
            if (Require.present("part", part) == Part.S && inform.negativeEigenvalues + inform.numZero > 0) {
                throw new Failure(Status.WRONG_INERTIA, "part S needs a positive-definite matrix");
            }
            matrix.factors().solve(part, x);
        });
    }

    private Status solveWith(double[] x, Consumer<AnalysedMatrix> step) {
        return run("SLS solve", () -> {
            Stopwatch watch = Stopwatch.start();
            AnalysedMatrix matrix = Require.after("analysis", analysed);
            Require.finite("the right-hand side", x, matrix.factors().work().length);
            try {
                step.accept(matrix);
            } finally {
                double seconds = watch.seconds();
                inform.time.solve += seconds;
                inform.time.total += seconds;
            }
            if (!Double.isFinite(Vectors.maxNorm(x))) {
                throw new Failure(Status.SOLVE_FAILED, "the solution overflowed");
            }
            new SlsPrinter(control).solved(inform);
            return Status.SUCCESS;
        });
    }

    /** A copy of D. With the partial solves for L and U, it lets a caller solve with a changed D. */
    public BlockDiagonal blockDiagonal() {
        return Require.after("analysis", analysed).factors().blockDiagonal();
    }

    @Override
    protected void release() {
        analysed = null;
    }
}
