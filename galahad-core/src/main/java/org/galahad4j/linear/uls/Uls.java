package org.galahad4j.linear.uls;

import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.jspecify.annotations.Nullable;

/**
 * Solves A x = b and A' x = b for any m by n matrix, by a sparse LU factorization with threshold pivoting.
 *
 * <p>The factorization finds the rank, and as many rows and columns that meet in a nonsingular block: the basis.
 */
public final class Uls extends Solver<UlsControl, UlsInform> {
    /** Rook pivoting with this threshold reveals the rank all but as well as complete pivoting. */
    private static final double STRONG_THRESHOLD = 0.5;

    private record Factorized(GeneralPattern pattern, LuFactors factors, RefinedSolve plain, RefinedSolve transposed) {
        boolean isTrustworthy() {
            return !factors.isRankInDoubt() && plain.passesTrial() && transposed.passesTrial();
        }

        /** Checks the vectors, and returns the solver of the system that they belong to. */
        RefinedSolve system(double[] b, double[] x, boolean transpose) {
            Require.finite("the right-hand side", b, transpose ? pattern.columns() : pattern.rows());
            Require.length("x", x, transpose ? pattern.rows() : pattern.columns());
            return transpose ? transposed : plain;
        }
    }

    private final Log log;
    private UnsymmetricSolver solver;
    private @Nullable Factorized factorized;

    private Uls(UnsymmetricSolver solver, UlsControl control) {
        super(control, new UlsInform());
        log = new Log(control);
        this.solver = solver;
        inform.solver = solver;
    }

    /** A solver with the default options. */
    public static Uls initialize() {
        return initialize(UnsymmetricSolver.GETR, new UlsControl());
    }

    /** A solver that reads these options. */
    public static Uls initialize(UnsymmetricSolver solver, UlsControl control) {
        return new Uls(Require.present("solver", solver), Require.present("control", control));
    }

    /** Solves one system with the default options. */
    public static UlsResult solve(GeneralMatrix matrix, double[] b) {
        return solve(matrix, b, new UlsControl());
    }

    /** Solves one system. */
    public static UlsResult solve(GeneralMatrix matrix, double[] b, UlsControl control) {
        double[] x = new double[Require.present("matrix", matrix).pattern().columns()];
        try (Uls uls = initialize(UnsymmetricSolver.GETR, control)) {
            if (uls.factorizeMatrix(matrix).isSuccess()) {
                uls.solveSystem(b, x, false);
            }
            return new UlsResult(uls.inform.status, x, uls.information());
        }
    }

    /** Chooses the name that the next factorization reports. */
    public void useSolver(UnsymmetricSolver newSolver) {
        solver = Require.present("solver", newSolver);
    }

    /** Factorizes a copy of a matrix, whatever its rank. Entries that lie outside it are counted and ignored. */
    public Status factorizeMatrix(GeneralMatrix matrix) {
        return run("ULS factorize", () -> {
            factorized = null;
            inform = new UlsInform();
            inform.solver = solver;
            GeneralMatrix own = copyOf(Require.present("matrix", matrix));
            GeneralPattern pattern = own.pattern();
            int fullRank = Math.min(Require.size("m", pattern.rows(), 1), Require.size("n", pattern.columns(), 1));
            inform.structuralRank = control.stopIfSingular ? Matching.structuralRank(pattern) : fullRank;
            if (inform.structuralRank < fullRank) {
                throw new Failure(
                        Status.UNSYMMETRIC_FACTORIZATION_FAILED, "the structural rank is " + inform.structuralRank);
            }
            Factorized result = factorize(own);
            inform.entriesDropped += result.factors().dropped();
            inform.structuralRank = inform.rank < fullRank ? Matching.structuralRank(pattern) : fullRank;
            factorized = result;
            print(pattern, fullRank);
            return Status.SUCCESS;
        });
    }

    /** A weak threshold may choose an ill-conditioned basis, or misjudge the rank. Then a strong one is used. */
    private Factorized factorize(GeneralMatrix matrix) {
        int m = matrix.pattern().rows();
        int n = matrix.pattern().columns();
        double threshold = Math.clamp(Require.finite("relativePivotTolerance", control.relativePivotTolerance), 0, 1);
        // A test within columns alone would let a wide matrix keep its smallest columns.
        Pivoting pivoting = m < n && control.pivotControl == Pivoting.PARTIAL ? Pivoting.ROOK : control.pivotControl;
        Factorized first = factorize(matrix, pivoting, threshold);
        boolean strong = pivoting.looksAlongRows() && threshold >= STRONG_THRESHOLD;
        if (strong || first.isTrustworthy()) {
            return first;
        }
        return factorize(matrix, Pivoting.ROOK, Math.max(threshold, STRONG_THRESHOLD));
    }

    private Factorized factorize(GeneralMatrix matrix, Pivoting pivoting, double threshold) {
        LuFactors lu = new LuFactors(matrix, pivoting, threshold, control, inform);
        return new Factorized(
                matrix.pattern(), lu, new RefinedSolve(matrix, lu, false), new RefinedSolve(matrix, lu, true));
    }

    private GeneralMatrix copyOf(GeneralMatrix matrix) {
        GeneralMatrix own = new GeneralMatrix(matrix.pattern());
        double[] values = own.values();
        Vectors.copy(Require.finite("values", matrix.values(), values.length), values);
        for (int p = 0; p < values.length; p++) {
            if (values[p] != 0 && Math.abs(values[p]) < control.zeroTolerance) {
                values[p] = 0;
                inform.entriesDropped++;
            }
        }
        inform.outOfRange = matrix.pattern().outOfRange();
        inform.duplicates = matrix.pattern().duplicates();
        return own;
    }

    private void print(GeneralPattern pattern, int fullRank) {
        log.print(
                1,
                "ULS: %d by %d, %d entries, rank %d, %d entries in the factors",
                pattern.rows(),
                pattern.columns(),
                pattern.entries(),
                inform.rank,
                inform.entriesInFactors);
        if (control.printLevel > 0 && inform.outOfRange > 0) {
            log.write(Output.Kind.PROBLEM, control.warning, "ULS: " + inform.outOfRange + " entries are out of range");
        }
        if (control.printLevel > 0 && inform.rank < fullRank) {
            log.write(Output.Kind.PROBLEM, control.warning, "ULS: the matrix is rank deficient");
        }
    }

    /**
     * Overwrites {@code x} with a solution of A x = b, or of A' x = b. If there are many, it is zero outside the basis.
     *
     * @return {@link Status#UNSYMMETRIC_SOLVE_FAILED} if there is none; x then solves the equations of the basis
     */
    public Status solveSystem(double[] b, double[] x, boolean transpose) {
        return run("ULS solve", () -> {
            factorized().system(b, x, transpose).solve(b.clone(), x, control, inform);
            log.print(2, "ULS: solved with %d refinements", inform.iterativeRefinements);
            return Status.SUCCESS;
        });
    }

    /** As {@link #solveSystem}, but the equations outside the basis are ignored and no residual is computed. */
    public Status solveWithBasis(double[] b, double[] x, boolean transpose) {
        return run("ULS solve", () -> {
            factorized().system(b, x, transpose).substitute(b, x);
            if (!Double.isFinite(Vectors.maxNorm(x))) {
                throw new Failure(Status.UNSYMMETRIC_SOLVE_FAILED, "the solution overflowed");
            }
            return Status.SUCCESS;
        });
    }

    /** The 0-based rows of the basis, in the order of elimination. */
    public int[] pivotRows() {
        return factorized().factors().pivots(Step::row);
    }

    /** The 0-based columns of the basis, in the order of elimination. */
    public int[] pivotColumns() {
        return factorized().factors().pivots(Step::column);
    }

    private Factorized factorized() {
        return Require.after("factorization", factorized);
    }

    @Override
    protected void release() {
        factorized = null;
    }
}
