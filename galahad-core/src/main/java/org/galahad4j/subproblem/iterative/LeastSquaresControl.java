package org.galahad4j.subproblem.iterative;

import org.galahad4j.foundation.Setting;

/** The options that LSTR, LSRT and L2RT share. */
public abstract class LeastSquaresControl extends KrylovControl {
    @Setting(keyword = "start-print", meaning = "The first iteration that is printed; negative for the start.")
    public int startPrint = -1;

    @Setting(keyword = "stop-print", meaning = "The iteration at which printing stops; negative for none.")
    public int stopPrint = -1;

    @Setting(keyword = "iterations-between-printing", meaning = "Print one in this many iterations.")
    public int printGap = 1;

    @Setting(
            keyword = "minimum-number-of-iterations",
            meaning = "The fewest iterations, unless the Krylov space ends sooner.")
    public int itmin = -1;

    @Setting(
            keyword = "maximum-number-of-inner-iterations",
            meaning = "The most Newton steps at a time on the multiplier; negative for no limit.")
    public int bitmax = -1;

    @Setting(
            keyword = "maximum-time-limit",
            meaning = "The most elapsed seconds for the first pass; not positive for no limit.")
    public double timeLimit = -1;

    protected LeastSquaresControl() {}
}
