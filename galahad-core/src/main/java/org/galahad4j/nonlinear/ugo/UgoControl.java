package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of {@link Ugo}. */
public final class UgoControl extends Control {
    @Setting(keyword = "start-print", meaning = "The first iteration that is printed; negative for the first of all.")
    public int startPrint = -1;

    @Setting(keyword = "stop-print", meaning = "The last iteration that is printed; negative for the last of all.")
    public int stopPrint = -1;

    @Setting(keyword = "iterations-between-printing", meaning = "Print one in this many iterations.")
    public int printGap = 1;

    @Setting(keyword = "maximum-number-of-iterations", meaning = "The most points at which to evaluate.")
    public int maxit = 100;

    @Setting(keyword = "number-of-initial-points", meaning = "Start with this many evenly spaced points, at least 2.")
    public int initialPoints = 2;

    @Setting(keyword = "block-of-storage-allocated", meaning = "Storage grows as it is needed.")
    int storageIncrement = 1000;

    @Setting(keyword = "out-of-core-buffer", meaning = "Nothing is kept out of core.")
    int buffer = 70;

    @Setting(
            keyword = "lipschitz-estimate-used",
            meaning = "The bound on the second derivative is given (1), or estimated globally (2) or locally (3).")
    public LipschitzEstimate lipschitzEstimateUsed = LipschitzEstimate.LOCAL;

    @Setting(
            keyword = "next-interval-selection-method",
            meaning = "Split the subinterval with the lowest bound (1), or in turn one beside the best point (2).")
    public IntervalSelection nextIntervalSelection = IntervalSelection.LOWEST_BOUND;

    @Setting(keyword = "refine-with-newton-iterations", meaning = "The most Newton or secant steps after the search.")
    public int refineWithNewton = 5;

    @Setting(keyword = "alive-device", meaning = "If positive, removing the alive file stops the solve.")
    public int aliveUnit = 40;

    @Setting(keyword = "alive-filename", meaning = "The name of the alive file.")
    public String aliveFile = "ALIVE.d";

    @Setting(
            keyword = "maximum-interval-length-required",
            meaning = "Stop when no stretch longer than this can hold a better point.")
    public double stopLength = 1e-5;

    @Setting(
            keyword = "try-newton-tolerance",
            meaning = "During the search, take a Newton step from a point whose derivative is at most this.")
    public double smallGForNewton = 1e-3;

    @Setting(keyword = "sufficient-gradient-tolerance", meaning = "Refine until the derivative is at most this.")
    public double smallG = 1e-6;

    @Setting(keyword = "sufficient-objective-value", meaning = "Stop with status -7 at a value below this.")
    public double objSufficient = -1 / (EPSILON * EPSILON);

    @Setting(
            keyword = "global-lipschitz-constant",
            meaning = "A bound on the size of the second derivative; not positive if unknown.")
    public double globalLipschitzConstant = -1;

    @Setting(
            keyword = "lipschitz-reliability-parameter",
            meaning = "Estimates are multiplied by this; if not positive, by 1.2 with second derivatives, else by 2.")
    public double reliabilityParameter = -1;

    @Setting(keyword = "lipschitz-lower-bound", meaning = "The least estimate of the Lipschitz constant.")
    public double lipschitzLowerBound = 1e-8;

    @Setting(keyword = "maximum-cpu-time-limit", meaning = "As the clock time limit; the smaller of the two counts.")
    public double cpuTimeLimit = -1;

    @Setting(keyword = "maximum-clock-time-limit", meaning = "The most elapsed seconds; negative for no limit.")
    public double clockTimeLimit = -1;

    @Setting(keyword = "second-derivative-available", meaning = "Ask for second derivatives, and use them.")
    public boolean secondDerivativeAvailable = true;

    @Setting(keyword = "space-critical", meaning = "The points are always freed when a solve ends.")
    boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public UgoControl() {}
}
