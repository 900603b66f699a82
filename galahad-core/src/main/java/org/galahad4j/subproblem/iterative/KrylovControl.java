package org.galahad4j.subproblem.iterative;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of every solver that works in a Krylov space. */
public abstract class KrylovControl extends Control {
    @Setting(
            keyword = "maximum-number-of-iterations",
            meaning = "The most iterations of the first pass; negative for 20 n + 100.")
    public int itmax = -1;

    @Setting(
            keyword = "number-extra-n-vectors-used",
            meaning = "Basis vectors kept to shorten the second pass; fewer than 2 keeps none.")
    public int extraVectors;

    @Setting(
            keyword = "relative-accuracy-required",
            meaning = "Stop when the gradient is at most this times its first value.")
    public double stopRelative = 0x1p-26;

    @Setting(keyword = "absolute-accuracy-required", meaning = "Stop when the gradient is at most this.")
    public double stopAbsolute;

    @Setting(
            keyword = "fraction-optimality-required",
            meaning = "End the second pass once x gains this fraction of the best decrease.")
    public double fractionOpt = 1;

    @Setting(
            keyword = "space-critical",
            meaning = "Free the workspace after each solve, so that a re-entry starts afresh.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    protected KrylovControl() {}
}
