package org.galahad4j.subproblem.trs;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.subproblem.factorized.FactorizedControl;

/** The options of {@link Trs}. */
public final class TrsControl extends FactorizedControl {
    @Setting(
            keyword = "stop-absolute-normal-case",
            meaning = "Stop when the norm of x is this close to the radius. Up to the default it shrinks with a"
                    + " radius below one.")
    public double stopAbsoluteNormal = TOLERANCE;

    @Setting(keyword = "equality-problem", meaning = "x must lie on the boundary; the multiplier may then be negative.")
    public boolean equalityProblem;

    @Setting(
            keyword = "force-Newton-if-positive-definite",
            meaning = "If H is positive definite, ignore the trust region, unless this is the equality problem.")
    public boolean forceNewton;

    /** The defaults. */
    public TrsControl() {
        super("trs_problem.data");
    }

    /** The relative error that the norm may have. Taken literally, the default would accept any x in a tiny region. */
    double accuracyAt(double radius) {
        double absolute = Require.finite("stopAbsoluteNormal", stopAbsoluteNormal);
        double size = absolute > TOLERANCE ? radius : Math.max(1, radius);
        return Math.max(Require.finite("stopNormal", stopNormal), absolute / size);
    }
}
