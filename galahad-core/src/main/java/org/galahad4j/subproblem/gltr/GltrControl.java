package org.galahad4j.subproblem.gltr;

import org.galahad4j.foundation.Setting;
import org.galahad4j.subproblem.iterative.LanczosControl;

/** The options of {@link Gltr}. */
public final class GltrControl extends LanczosControl {
    @Setting(
            keyword = "maximum-number-of-Lanczos-iterations",
            meaning = "The most iterations after the boundary is met; negative for no limit.")
    public int lanczosItmax = -1;

    @Setting(keyword = "small-f-stop", meaning = "Stop with status -44 once the objective is below this.")
    public double fMin = -Double.MAX_VALUE / 2;

    @Setting(
            keyword = "two-norm-trust-region",
            meaning = "M is the identity. With callbacks, a null preconditioner says so instead.")
    public boolean unitm = true;

    @Setting(
            keyword = "stop-as-soon-as-boundary-encountered",
            meaning = "Stop where the iterates first meet the boundary, with status -30.")
    public boolean steihaugToint;

    @Setting(
            keyword = "solution-is-likely-on-boundary",
            meaning = "Do not update x inside the region: cheaper if the solution is on the boundary.")
    public boolean boundary;

    @Setting(keyword = "equality-problem", meaning = "Require the solution to lie on the boundary.")
    public boolean equalityProblem;

    /** The defaults. */
    public GltrControl() {
        super("gltr_ritz.dat");
    }
}
