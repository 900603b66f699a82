package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Setting;

/** The options of {@link Sls}. */
public final class SlsControl extends Control {
    private static final String FOREIGN = "Tunes an outside solver.";

    @Setting(keyword = "warning-printout-device", meaning = "Unit for warnings about the matrix, printed from level 1.")
    public int warning = Output.TERMINAL;

    @Setting(
            keyword = "statistics-printout-device",
            meaning = "Unit for a summary of each factorization, printed from level 1.")
    public int statistics;

    @Setting(
            keyword = "pivot-control",
            meaning = "1 pivots for stability; 2 needs a positive-definite matrix; 3 keeps the order and fails on"
                    + " a zero pivot; 4 raises pivots to make the factors positive definite.")
    public PivotControl pivotControl = PivotControl.THRESHOLD;

    @Setting(
            keyword = "ordering",
            meaning = "3, 0 or any other number chooses between minimum degree and nested dissection; 1, 2 or 4 is"
                    + " minimum degree; -3 is nested dissection; 5 or 6 is reverse Cuthill-McKee.")
    public Ordering ordering = Ordering.AUTOMATIC;

    @Setting(
            keyword = "node-amalgamation-tolerance",
            meaning = "Nodes of the tree with fewer pivots than this may be merged at the price of some zeros.")
    public int nodeAmalgamation = 32;

    @Setting(keyword = "full-row-threshold", meaning = "Rows at least this full, in percent, are ordered last.")
    public int fullRowThreshold = 100;

    @Setting(
            keyword = "scaling",
            meaning = "0 for none; 2 equilibrates the 1-norms of the rows; any other number their largest entries.")
    public Scaling scaling = Scaling.NONE;

    @Setting(keyword = "scale_maxit", meaning = "The most sweeps of scaling; 10 if not positive.")
    public int scaleMaxit;

    @Setting(keyword = "scale-thresh", meaning = "Scaling stops when every row norm is this close to one.")
    public double scaleThresh = 0.1;

    @Setting(
            keyword = "relative-pivot-tolerance",
            meaning = "The stability threshold, from 0 to 0.5: no entry of L exceeds its reciprocal.")
    public double relativePivotTolerance = 0.01;

    @Setting(
            keyword = "absolute-pivot-tolerance",
            meaning = "With pivot control 1 or 3, a pivot of at most this size is zero. Up to the default it is"
                    + " relative to the rounding error in the pivot.")
    public double absolutePivotTolerance = EPSILON;

    @Setting(keyword = "zero-pivot-tolerance", meaning = "The same for pivot controls 2 and 4.")
    public double zeroPivotTolerance = EPSILON;

    @Setting(keyword = "zero-tolerance", meaning = "Entries of the matrix below this size are dropped.")
    public double zeroTolerance;

    @Setting(
            keyword = "static-pivot-tolerance",
            meaning = "If positive, no pivot is delayed, and smaller ones are raised to this size.")
    public double staticPivotTolerance;

    @Setting(
            keyword = "consistency-tolerance",
            meaning = "A solve with singular factors fails above this backward error, or above 1.5e-8 if that is more.")
    public double consistencyTolerance = EPSILON;

    @Setting(
            keyword = "max-iterative-refinements",
            meaning = "The most corrections of a solution. With pivot control 1 or 3, an inaccurate one is"
                    + " corrected regardless.")
    public int maxIterativeRefinements;

    @Setting(
            keyword = "acceptable-residual-relative",
            meaning = "Refinement stops when the residual is at most this times the right-hand side.")
    public double acceptableResidualRelative = 10 * EPSILON;

    @Setting(keyword = "acceptable-residual-absolute", meaning = "Refinement stops when the residual is at most this.")
    public double acceptableResidualAbsolute = 10 * EPSILON;

    @Setting(
            keyword = "maximum-real-factor-size",
            meaning = "The most reals that the factors may take; the default means no limit.")
    public long maxRealFactorSize = Integer.MAX_VALUE;

    @Setting(
            keyword = "maximum-integer-factor-size",
            meaning = "The most integers that the factors may take; the default means no limit.")
    public long maxIntegerFactorSize = Integer.MAX_VALUE;

    @Setting(keyword = "generate-matrix-file", meaning = "Write each matrix that is factorized to a file.")
    public boolean generateMatrixFile;

    @Setting(
            keyword = "matrix-file-name",
            meaning = "That file: the order and the number of entries, then a 1-based row, column and value a line.")
    public String matrixFileName = "MATRIX.out";

    @Setting(keyword = "print-level-solver", meaning = FOREIGN)
    int printLevelSolver;

    @Setting(keyword = "architecture-bits", meaning = FOREIGN)
    int bits = 32;

    @Setting(keyword = "block-size-for-kernel", meaning = FOREIGN)
    int blockSizeKernel = 40;

    @Setting(keyword = "block-size-for--elimination", meaning = FOREIGN)
    int blockSizeElimination = 256;

    @Setting(keyword = "blas-block-for-size-factorize", meaning = FOREIGN)
    int blasBlockSizeFactorize = 16;

    @Setting(keyword = "blas-block-size-for-solve", meaning = FOREIGN)
    int blasBlockSizeSolve = 16;

    @Setting(keyword = "initial-pool-size", meaning = FOREIGN)
    int initialPoolSize = 100_000;

    @Setting(keyword = "minimum-real-factor-size", meaning = FOREIGN)
    int minRealFactorSize = 10000;

    @Setting(keyword = "minimum-integer-factor-size", meaning = FOREIGN)
    int minIntegerFactorSize = 10000;

    @Setting(keyword = "maximum-in-core-store", meaning = FOREIGN)
    long maxInCoreStore = 268_435_455;

    @Setting(keyword = "array-increase-factor", meaning = FOREIGN)
    double arrayIncreaseFactor = 2.0;

    @Setting(keyword = "array-decrease-factor", meaning = FOREIGN)
    double arrayDecreaseFactor = 2.0;

    @Setting(keyword = "pivot-row-search-when-indefinite", meaning = FOREIGN)
    int rowSearchIndefinite = 10;

    @Setting(keyword = "minimum-pivot-tolerance", meaning = FOREIGN)
    double minimumPivotTolerance = 0.01;

    @Setting(keyword = "negative-pivot-tolerance", meaning = FOREIGN)
    double negativePivotTolerance = -Double.MAX_VALUE / 2;

    @Setting(keyword = "static-level-switch", meaning = FOREIGN)
    double staticLevelSwitch;

    @Setting(keyword = "possibly-use-multiple-rhs", meaning = FOREIGN)
    boolean multipleRhs = true;

    @Setting(keyword = "matrix-file-device", meaning = FOREIGN)
    int matrixFileDevice = 74;

    @Setting(keyword = "out-of-core-directory", meaning = FOREIGN)
    String outOfCoreDirectory = "";

    @Setting(keyword = "out-of-core-integer-factor-file", meaning = FOREIGN)
    String outOfCoreIntegerFactorFile = "factor_integer_ooc";

    @Setting(keyword = "out-of-core-real-factor-file", meaning = FOREIGN)
    String outOfCoreRealFactorFile = "factor_real_ooc";

    @Setting(keyword = "out-of-core-real-work-file", meaning = FOREIGN)
    String outOfCoreRealWorkFile = "work_real_ooc";

    @Setting(keyword = "out-of-core-indefinite-file", meaning = FOREIGN)
    String outOfCoreIndefiniteFile = "work_indefinite_ooc";

    @Setting(keyword = "out-of-core-restart-file", meaning = FOREIGN)
    String outOfCoreRestartFile = "restart_ooc";

    @Setting(meaning = "Tunes METIS.")
    final NodendControl nodendControl = new NodendControl();

    /** The defaults. */
    public SlsControl() {}
}
