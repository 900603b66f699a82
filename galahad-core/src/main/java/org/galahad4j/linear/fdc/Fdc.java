package org.galahad4j.linear.fdc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Controls;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.saddle.AugmentedFactors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.SaddleSolver;
import org.galahad4j.linear.saddle.SymmetricFactors;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.linear.uls.Uls;
import org.galahad4j.linear.uls.UlsControl;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.StorageScheme;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** Finds the rows of A x = b that depend on the others, and whether they are consistent with them. */
public final class Fdc extends Solver<FdcControl, FdcInform> {
    /** A dependent row's residual gathers the rounding errors of all the rows it depends on, which may be millions. */
    private static final double ROUNDING = 1e-11;

    /** A random point may understate how independent a row is, so a trial must pass by a wide margin. */
    private static final double TRIAL_MARGIN = 0.01;

    /** Up to this order an ordering saves nothing, and without one it is predictable which row is blamed. */
    private static final int SMALL = 16;

    /** The dependent rows, and a way to satisfy the others for any right-hand side. */
    private record Split(int[] dependent, UnaryOperator<double[]> solveOthers) {}

    private final Log log;
    private final SlsControl slsControl = new SlsControl();
    private SymmetricFactors symmetric = new SymmetricFactors(slsControl);
    private int @Nullable [] dependentRows;

    private Fdc(FdcControl control) {
        super(control, new FdcInform());
        log = new Log(control);
    }

    /** A solver with the default options. */
    public static Fdc initialize() {
        return initialize(new FdcControl());
    }

    /** A solver that reads these options. */
    public static Fdc initialize(FdcControl control) {
        return new Fdc(Require.present("control", control));
    }

    /** Examines one system with the default options. */
    public static FdcResult find(GeneralMatrix a, double[] b) {
        return find(a, b, new FdcControl());
    }

    /** Examines one system. */
    public static FdcResult find(GeneralMatrix a, double[] b, FdcControl control) {
        try (Fdc fdc = initialize(control)) {
            Status status = fdc.findDependentRows(a, b);
            return new FdcResult(status, fdc.dependentRows == null ? new int[0] : fdc.dependentRows, fdc.information());
        }
    }

    /**
     * Finds the {@link #dependentRows}.
     *
     * @return {@link Status#PRIMAL_INFEASIBLE} if one of them contradicts the others
     */
    public Status findDependentRows(GeneralMatrix a, double[] b) {
        return run("FDC find", () -> {
            Stopwatch watch = Stopwatch.start();
            dependentRows = null;
            inform = new FdcInform();
            check(a, b);
            try {
                examine(new ScaledRows(a), b);
                return Status.SUCCESS;
            } finally {
                inform.time.total = watch.seconds();
                if (control.spaceCritical) {
                    release();
                }
            }
        });
    }

    /** The 0-based rows, in ascending order, without which the last matrix has full row rank and the same row space. */
    public int[] dependentRows() {
        return Require.after("search for dependent rows", dependentRows).clone();
    }

    private void check(GeneralMatrix a, double[] b) {
        Require.present("A", a).pattern().requireInRange("A");
        Require.size("n", a.pattern().columns(), 1);
        Require.finite("A", a.values(), a.values().length);
        Require.finite("b", b, a.pattern().rows());
        Require.finite("pivotTol", control.pivotTol);
        Require.finite("zeroPivot", control.zeroPivot);
        Require.atLeast("maxInfeas", control.maxInfeas, 0);
    }

    private void examine(ScaledRows rows, double[] b) {
        if (b.length == 0) {
            dependentRows = new int[0];
            return;
        }
        Split split = control.useSls ? splitBySls(rows).orElseGet(() -> splitByUls(rows)) : splitByUls(rows);
        dependentRows =
                Arrays.stream(split.dependent()).map(rows::mirror).sorted().toArray();
        log.print(1, "FDC: %d of %d rows are dependent", dependentRows.length, b.length);
        if (dependentRows.length > 0 && Vectors.maxNorm(b) > 0) {
            requireConsistent(rows, split, rows.scale(b));
        }
    }

    private void requireConsistent(ScaledRows rows, Split split, double[] b) {
        if (!Double.isFinite(Vectors.maxNorm(b))) {
            throw new Failure(Status.SOLVE_FAILED, "the solution overflowed");
        }
        double[] misfits = rows.misfits(split.solveOthers().apply(b), b, ROUNDING);
        for (int i : split.dependent()) {
            double misfit = control.scale ? misfits[i] : misfits[i] * rows.size(i);
            log.print(2, "FDC: row %d (from 0) has residual %.2e", rows.mirror(i), misfit);
            if (!(misfit <= control.maxInfeas)) {
                throw new Failure(
                        Status.PRIMAL_INFEASIBLE,
                        "row " + rows.mirror(i) + " (from 0) depends on the others but misses them by " + misfit);
            }
        }
    }

    /**
     * Reads the dependent rows off the zero pivots of [I A'; A 0]. Those pivots square the condition of A, so the
     * verdict is tested on a random consistent system, and withheld if it fails.
     */
    private Optional<Split> splitBySls(ScaledRows rows) {
        int n = rows.matrix.pattern().columns();
        SymmetricMatrix identity =
                SymmetricPattern.of(StorageScheme.IDENTITY, n).withValues();
        SaddleMatrix matrix = new SaddleMatrix(identity, rows.matrix, null);
        AugmentedFactors factors = factorize(matrix);
        int[] dependent = factors.vanishedConstraints();
        SaddleSolver solver = new SaddleSolver(matrix.without(dependent), factors);
        Split split = new Split(dependent, b -> {
            double[] rightHandSide = new double[n + b.length];
            System.arraycopy(b, 0, rightHandSide, n, b.length);
            solver.solve(rightHandSide, 1);
            return solver.x();
        });
        boolean sound = factors.inertia().positive() == n
                && !factors.isDoubtful()
                && (dependent.length == 0 || passesTrial(rows, split));
        return sound ? Optional.of(split) : Optional.empty();
    }

    private AugmentedFactors factorize(SaddleMatrix matrix) {
        Controls.copy(control.slsControl, slsControl);
        slsControl.relativePivotTolerance = control.pivotTol;
        slsControl.absolutePivotTolerance = Math.max(slsControl.absolutePivotTolerance, control.zeroPivot);
        LinearSolver solver = matrix.n() + matrix.m() <= SMALL ? LinearSolver.SYTR : control.symmetricLinearSolver;
        try {
            AugmentedFactors factors = new AugmentedFactors(matrix, 0, symmetric, solver);
            inform.nonNegligiblePivot = Arrays.stream(symmetric.pivotSizes())
                    .filter(size -> size > 0)
                    .min()
                    .orElse(0);
            return factors;
        } finally {
            inform.slsInform = symmetric.information();
            inform.factorizationStatus = inform.slsInform.status;
            inform.factorizationInteger = inform.slsInform.integerSizeFactors;
            inform.factorizationReal = inform.slsInform.realSizeFactors;
            inform.time.analyse = inform.slsInform.time.analyse;
            inform.time.factorize = inform.slsInform.time.factorize;
        }
    }

    private boolean passesTrial(ScaledRows rows, Split split) {
        double[] point = new SplittableRandom(1)
                .doubles(rows.matrix.pattern().columns(), -1, 1)
                .toArray();
        double[] b = new double[rows.matrix.pattern().rows()];
        rows.matrix.multiply(point, b);
        double[] x = split.solveOthers().apply(b);
        return Vectors.maxNorm(rows.misfits(x, b, TRIAL_MARGIN * Math.max(ROUNDING, control.zeroPivot))) == 0;
    }

    /** The dependent rows are the columns of A' that get no pivot. */
    private Split splitByUls(ScaledRows rows) {
        Stopwatch watch = Stopwatch.start();
        UlsControl options = new UlsControl();
        Controls.copy(control.ulsControl, options);
        options.relativePivotTolerance = control.pivotTol;
        options.absolutePivotTolerance = Math.max(options.absolutePivotTolerance, control.zeroPivot);
        Uls uls = Uls.initialize(control.unsymmetricLinearSolver, options);
        inform.factorizationStatus = uls.factorizeMatrix(rows.matrix.transpose());
        inform.ulsInform = uls.information();
        inform.factorizationInteger = inform.ulsInform.workspaceFactors - inform.ulsInform.entriesInFactors;
        inform.factorizationReal = inform.ulsInform.entriesInFactors;
        inform.nonNegligiblePivot = inform.ulsInform.smallestPivot;
        inform.time.factorize += watch.seconds();
        Failure.unlessSuccess(inform.factorizationStatus, Status.UNSYMMETRIC_FACTORIZATION_FAILED, "factorizing");
        BitSet dependent = new BitSet();
        dependent.set(0, rows.matrix.pattern().rows());
        Arrays.stream(uls.pivotColumns()).forEach(dependent::clear);
        return new Split(dependent.stream().toArray(), b -> {
            double[] x = new double[rows.matrix.pattern().columns()];
            Failure.unlessSuccess(uls.solveWithBasis(b, x, true), Status.UNSYMMETRIC_SOLVE_FAILED, "solving");
            return x;
        });
    }

    @Override
    protected void release() {
        symmetric.close();
        symmetric = new SymmetricFactors(slsControl);
    }
}
