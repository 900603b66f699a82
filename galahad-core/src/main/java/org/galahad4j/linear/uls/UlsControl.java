package org.galahad4j.linear.uls;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Setting;

/** The options of {@link Uls}. */
public final class UlsControl extends Control {
    private static final String FOREIGN = "Tunes an outside solver.";

    @Setting(keyword = "warning-printout-device", meaning = "Unit for warnings about the matrix, printed from level 1.")
    public int warning = Output.TERMINAL;

    @Setting(
            keyword = "pivot-control",
            meaning = "Threshold pivoting: 1 partial, 2 rook, 3 complete, 4 or 5 on the diagonal where that is stable.")
    public Pivoting pivotControl = Pivoting.PARTIAL;

    @Setting(
            keyword = "pivot-search-limit",
            meaning = "The rows and columns that are searched for each pivot; 8 if not positive.")
    public int pivotSearchLimit;

    @Setting(
            keyword = "relative-pivot-tolerance",
            meaning = "The threshold, from 0 to 1: a pivot is at least this times the entries it is compared with.")
    public double relativePivotTolerance = 0.01;

    @Setting(
            keyword = "absolute-pivot-tolerance",
            meaning = "A pivot of at most this size is zero. Up to the default it is relative to the rounding error"
                    + " in the pivot.")
    public double absolutePivotTolerance = EPSILON;

    @Setting(keyword = "zero-tolerance", meaning = "Entries of the matrix below this size are dropped.")
    public double zeroTolerance;

    @Setting(
            keyword = "switch-to-full-code-density",
            meaning = "What remains of the matrix is factorized as a dense one when it is fuller than this.")
    public double switchToFullCodeDensity = 0.5;

    @Setting(keyword = "stop-if-singular", meaning = "Fail if the structural rank is below both dimensions.")
    public boolean stopIfSingular;

    @Setting(
            keyword = "maximum-factor-size",
            meaning = "The most entries that the factors may have; the default means no limit.")
    public long maxFactorSize = Integer.MAX_VALUE;

    @Setting(
            keyword = "max-iterative-refinements",
            meaning = "The most corrections of a solution. An inaccurate one is corrected regardless.")
    public int maxIterativeRefinements;

    @Setting(
            keyword = "acceptable-residual-relative",
            meaning = "Refinement stops when the residual is at most this times the right-hand side.")
    public double acceptableResidualRelative = 10 * EPSILON;

    @Setting(keyword = "acceptable-residual-absolute", meaning = "Refinement stops when the residual is at most this.")
    public double acceptableResidualAbsolute = 10 * EPSILON;

    @Setting(keyword = "print-level-solver", meaning = FOREIGN)
    int printLevelSolver;

    @Setting(keyword = "initial-fill-in-factor", meaning = FOREIGN)
    int initialFillInFactor = 3;

    @Setting(keyword = "minimum-real-factor-size", meaning = FOREIGN)
    int minRealFactorSize = 10000;

    @Setting(keyword = "minimum-integer-factor-size", meaning = FOREIGN)
    int minIntegerFactorSize = 10000;

    @Setting(keyword = "blas-block-for-size-factorize", meaning = FOREIGN)
    int blasBlockSizeFactorize = 16;

    @Setting(keyword = "blas-block-size-for-solve", meaning = FOREIGN)
    int blasBlockSizeSolve = 16;

    @Setting(keyword = "minimum-block-size-for-btf", meaning = FOREIGN)
    int minimumSizeForBtf = 1;

    @Setting(keyword = "array-increase-factor", meaning = FOREIGN)
    double arrayIncreaseFactor = 2.0;

    @Setting(keyword = "array-decrease-factor", meaning = FOREIGN)
    double arrayDecreaseFactor = 2.0;

    /** The defaults. */
    public UlsControl() {}
}
