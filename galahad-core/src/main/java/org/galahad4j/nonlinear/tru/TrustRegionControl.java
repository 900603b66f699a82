package org.galahad4j.nonlinear.tru;

import org.galahad4j.foundation.Setting;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.trs.TrsControl;

/** The options that TRU and CAT share. */
public abstract class TrustRegionControl extends QuadraticControl {
    @Setting(
            keyword = "initial-trust-region-radius",
            meaning = "The first radius; if not positive, it is chosen from the derivatives.")
    public double initialRadius = 100;

    @Setting(keyword = "maximum-trust-region-radius", meaning = "The largest radius.")
    public double maximumRadius = 1e8;

    @Setting(
            keyword = "trust-region-increase-factor",
            meaning = "After a step that did well, the radius is at least this times its length.")
    public double radiusIncrease = 2;

    @Setting(
            keyword = "trust-region-decrease-factor",
            meaning =
                    "After a step that did badly, the radius is at most this times its length (TRU) or the old radius (CAT).")
    public double radiusReduce = 0.5;

    @Setting(meaning = "For direct subproblems.")
    public final TrsControl trsControl = nested("TRS", new TrsControl());

    @Setting(meaning = "For iterative subproblems.")
    public final GltrControl gltrControl = nested("GLTR", new GltrControl());

    protected TrustRegionControl() {
        nested("LMS_prec", lmsControlPrec);
    }
}
