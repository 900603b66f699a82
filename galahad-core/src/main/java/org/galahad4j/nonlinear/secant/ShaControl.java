package org.galahad4j.nonlinear.secant;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of a sparse secant matrix. */
public final class ShaControl extends Control {
    @Setting(
            keyword = "approximation-algorithm",
            meaning = "Fit the rows independently (1), in turn (2), sparse ones first (3), or so recursively (4).")
    public ShaAlgorithm approximationAlgorithm = ShaAlgorithm.RECURSIVE;

    @Setting(
            keyword = "extra-differences",
            meaning = "A row is fitted to this many more steps than it has unknown entries.")
    public int extraDifferences = 1;

    @Setting(
            keyword = "maximum-degree-considered-sparse",
            meaning = "A sparse row has at most this many unknown entries.")
    public int sparseRow = 100;

    @Setting(keyword = "maximum-recursion-levels", meaning = "The most rounds of rows that have become sparse.")
    public int recursionMax = 25;

    @Setting(
            keyword = "recursion-entries-required",
            meaning = "A row joins such a round only with this many unknown entries.")
    public int recursionEntriesRequired = 10;

    @Setting(
            keyword = "average-off-diagonals",
            meaning = "Average the two estimates of an entry, instead of taking the upper one.")
    public boolean averageOffDiagonals;

    @Setting(keyword = "dense-linear-solver", meaning = "Each row is always fitted by damped least squares.")
    int denseLinearSolver = 3;

    @Setting(keyword = "space-critical", meaning = "Vectors are made only as they are needed.")
    boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public ShaControl() {}
}
