package org.galahad4j.linear.saddle;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Part;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.linear.sls.SlsInform;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** SLS for a run of matrices. It analyses only when the pattern changes, and throws a {@link Failure} when it fails. */
public final class SymmetricFactors {
    private static final List<Part> PARTS = List.of(Part.L, Part.D, Part.U);

    /** Rounding errors that all lean one way, over a row of a million entries, can leave this much of a zero pivot. */
    private static final double DOUBTFUL = 1e-10;

    private final Sls sls;
    private @Nullable SymmetricMatrix analysed;
    private @Nullable SymmetricMatrix factorized;
    private List<Object> analysedWith = List.of();
    private boolean singular;

    public SymmetricFactors(SlsControl control) {
        sls = Sls.initialize(LinearSolver.SSIDS, control);
    }

    /** Returns the inertia. A solver for definite matrices fails with {@link Status#WRONG_INERTIA} on any other. */
    public Inertia factorize(SymmetricMatrix matrix, LinearSolver solver) {
        SymmetricMatrix own = analysedLike(matrix, solver);
        Vectors.copy(matrix.values(), own.values());
        Status status = sls.factorizeMatrix(own);
        factorized = status.isSuccess() ? own : null;
        Failure.unlessSuccess(
                status, status == Status.WRONG_INERTIA ? status : Status.FACTORIZATION_FAILED, "factorizing");
        SlsInform inform = sls.information();
        singular = inform.numZero > 0;
        return new Inertia(inform.rank - inform.negativeEigenvalues, inform.negativeEigenvalues, inform.numZero);
    }

    private SymmetricMatrix analysedLike(SymmetricMatrix matrix, LinearSolver solver) {
        SlsControl control = sls.control();
        List<Object> options = List.of(solver, control.ordering, control.nodeAmalgamation, control.fullRowThreshold);
        if (analysed != null
                && options.equals(analysedWith)
                && Arrays.equals(
                        analysed.pattern().columnStarts(), matrix.pattern().columnStarts())
                && Arrays.equals(
                        analysed.pattern().rowIndices(), matrix.pattern().rowIndices())) {
            return analysed;
        }
        analysed = null;
        factorized = null;
        sls.useSolver(solver);
        Failure.unlessSuccess(sls.analyseMatrix(matrix.pattern()), Status.ANALYSIS_FAILED, "analysing");
        analysedWith = options;
        analysed = new SymmetricMatrix(matrix.pattern());
        return analysed;
    }

    /** Solves in place. The equation of a zero pivot is ignored, and its unknown is zero. */
    public void solve(double[] x) {
        if (!Double.isFinite(Vectors.maxNorm(x))) {
            throw new Failure(Status.SOLVE_FAILED, "the solution overflowed");
        }
        if (!singular && sls.control().maxIterativeRefinements > 0) {
            Failure.unlessSuccess(sls.solveSystem(x), Status.SOLVE_FAILED, "solving");
            return;
        }
        for (Part part : PARTS) {
            Failure.unlessSuccess(sls.partialSolveSystem(part, x), Status.SOLVE_FAILED, "solving");
        }
    }

    /** The size of each row's pivot; for a 2 by 2 pivot, that of its off-diagonal entry. */
    public double[] pivotSizes() {
        BlockDiagonal d = sls.blockDiagonal();
        double[] sizes = new double[d.diagonal().length];
        Arrays.setAll(sizes, i -> Math.abs(d.partners()[i] == i ? d.diagonal()[i] : d.couplings()[i]));
        return sizes;
    }

    /** Whether a pivot that is not zero is a tiny part of its diagonal entry. */
    public boolean hasDoubtfulPivot() {
        SymmetricMatrix matrix = factorized;
        return matrix != null && hasDoubtfulPivot(0, matrix::diagonal);
    }

    /** The same for the rows from {@code first} on, given the size that each one's pivot has without cancellation. */
    public boolean hasDoubtfulPivot(int first, IntToDoubleFunction expected) {
        double[] sizes = pivotSizes();
        return IntStream.range(0, sizes.length - first)
                .anyMatch(i -> sizes[first + i] > 0 && sizes[first + i] <= DOUBTFUL * expected.applyAsDouble(i));
    }

    /** The rows from {@code first} on whose pivots are zero, counted from there. */
    public int[] zeroPivotsFrom(int first) {
        double[] sizes = pivotSizes();
        return IntStream.range(0, sizes.length - first)
                .filter(i -> sizes[first + i] == 0)
                .toArray();
    }

    public SlsInform information() {
        return sls.information();
    }

    public void close() {
        analysed = null;
        factorized = null;
        sls.close();
    }
}
