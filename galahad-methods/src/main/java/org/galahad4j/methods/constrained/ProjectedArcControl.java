package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of {@link ProjectedArc}. */
public final class ProjectedArcControl extends MeritControl {
    @Setting(
            keyword = "residual-accuracy-required",
            meaning = "Least squares also stops when the residual's norm is at most this.")
    public double stopResidual = 1e-8;

    /** The defaults. */
    public ProjectedArcControl() {
        lengthen = 5;
        shorten = 0.1;
    }

    @Override
    void check() {
        super.check();
        Require.atLeast("stopResidual", stopResidual, 0);
    }
}
