package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Objective;

/**
 * Cubic regularisation from values alone, of which an accepted step takes about n² / 2. The function must be smooth,
 * and n at most 3000. The inform's {@code normG} is an estimated upper bound on the norm of the true gradient.
 *
 * <p>The method is the derivative-free one from the same paper as {@link ArcFdh}.
 */
public final class ArcDfo extends RegularisedMinimizer<DifferenceControl> {
    private ArcDfo(DifferenceControl control) {
        super("ARC-DFO", control);
    }

    /** A solver with the default options. */
    public static ArcDfo initialize() {
        return initialize(new DifferenceControl());
    }

    /** A solver that reads these options. */
    public static ArcDfo initialize(DifferenceControl control) {
        return new ArcDfo(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<RegularisationInform> minimize(Objective objective, double[] start) {
        return minimize(objective, start, new DifferenceControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<RegularisationInform> minimize(
            Objective objective, double[] start, DifferenceControl control) {
        try (ArcDfo solver = initialize(control)) {
            return solver.once(x -> solver.solve(objective, x), start);
        }
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. */
    public Status solve(Objective objective, double[] x) {
        return minimizeWith(() -> new ValueDifferences(objective, x.length, control, inform), x);
    }
}
