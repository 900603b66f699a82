package org.galahad4j.subproblem.glrt;

import org.galahad4j.foundation.Setting;
import org.galahad4j.subproblem.iterative.LanczosControl;

/** The options of {@link Glrt}. */
public final class GlrtControl extends LanczosControl {
    @Setting(
            keyword = "stopping-rule",
            meaning =
                    "Scale the relative tolerance by 1 (0), min(1, norm x) (1) or min(1, norm x / max(1, weight)) (2).")
    public StoppingRule stoppingRule = StoppingRule.STEP;

    @Setting(
            keyword = "tri-diagonal-solve-frequency",
            meaning = "Solve the projected problem once in this many iterations.")
    public int freq = 1;

    @Setting(
            keyword = "two-norm-regularisation",
            meaning = "M is the identity. With callbacks, a null preconditioner says so instead.")
    public boolean unitm = true;

    @Setting(keyword = "impose-initial-descent", meaning = "Every solution here has c'x < 0, unless it is zero.")
    boolean imposeDescent;

    /** The defaults. */
    public GlrtControl() {
        super("glrt_ritz.dat");
    }
}
