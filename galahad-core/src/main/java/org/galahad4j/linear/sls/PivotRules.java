package org.galahad4j.linear.sls;

import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.PivotRule;
import org.galahad4j.kernel.PivotRule.Mode;
import org.galahad4j.matrix.SymmetricPattern;

/** Turns the controls into the rule that the factorization follows. */
final class PivotRules {
    private static final double EPSILON = Math.ulp(1.0);

    /** Above this, no stable pivot need exist. */
    private static final double LARGEST_THRESHOLD = 0.5;

    /** With pivoting, a pivot within this many times its estimated rounding error is zero. */
    private static final int NOISE = 32;

    private PivotRules() {}

    static PivotRule of(SlsControl control, LinearSolver solver, SymmetricPattern pattern, double[] values) {
        Mode mode =
                switch (control.pivotControl) {
                    case THRESHOLD -> solver.isDefiniteOnly() ? Mode.POSITIVE : Mode.THRESHOLD;
                    case DEFINITE -> Mode.POSITIVE;
                    case IN_ORDER -> Mode.NONZERO;
                    case MADE_DEFINITE -> Mode.MADE_POSITIVE;
                };
        boolean definite = mode == Mode.POSITIVE || mode == Mode.MADE_POSITIVE;
        double tolerance = definite
                ? Require.finite("zeroPivotTolerance", control.zeroPivotTolerance)
                : Require.finite("absolutePivotTolerance", control.absolutePivotTolerance);
        // An absolute tolerance of machine precision would call every pivot of a tiny matrix zero, and none of a huge
        // one.
        double absolute = tolerance > EPSILON ? tolerance : 0;
        double noise = mode == Mode.THRESHOLD ? NOISE : 1;
        double relative = Math.clamp(tolerance, 0, EPSILON) * noise;
        if (mode == Mode.MADE_POSITIVE) {
            return modifying(pattern, values, absolute, relative);
        }
        double threshold = Require.finite("relativePivotTolerance", control.relativePivotTolerance);
        double least =
                mode == Mode.THRESHOLD ? Require.finite("staticPivotTolerance", control.staticPivotTolerance) : 0;
        double bounded = Math.clamp(threshold, 0, LARGEST_THRESHOLD);
        return least > 0
                ? new PivotRule(mode, bounded, 0, 0, least, 0)
                : new PivotRule(mode, bounded, absolute, relative, 0, 0);
    }

    /** Gill, Murray and Wright's growth limit is the least that leaves a positive-definite matrix as it is. */
    private static PivotRule modifying(SymmetricPattern pattern, double[] values, double absolute, double relative) {
        double diagonal = 0;
        double offDiagonal = 0;
        for (int j = 0; j < pattern.order(); j++) {
            for (int p = pattern.columnStarts()[j]; p < pattern.columnStarts()[j + 1]; p++) {
                if (pattern.rowIndices()[p] == j) {
                    diagonal = Math.max(diagonal, Math.abs(values[p]));
                } else {
                    offDiagonal = Math.max(offDiagonal, Math.abs(values[p]));
                }
            }
        }
        double size = diagonal + offDiagonal > 0 ? diagonal + offDiagonal : 1;
        double growthLimit = Math.max(Math.max(diagonal, offDiagonal / pattern.order()), EPSILON * size);
        double least = Math.max(absolute, Math.sqrt(EPSILON) * size);
        return new PivotRule(Mode.MADE_POSITIVE, 0, absolute, relative, least, growthLimit);
    }
}
