package org.galahad4j.subproblem.lstr;

import org.galahad4j.foundation.Setting;
import org.galahad4j.subproblem.iterative.LeastSquaresControl;

/** The options of {@link Lstr}. */
public final class LstrControl extends LeastSquaresControl {
    @Setting(
            keyword = "maximum-number-of-boundary-iterations",
            meaning = "The most iterations after the boundary is met; not positive for no limit.")
    public int itmaxOnBoundary = -1;

    @Setting(
            keyword = "stop-as-soon-as-boundary-encountered",
            meaning = "Stop where the iterates first meet the boundary, with status -30.")
    public boolean steihaugToint;

    /** The defaults. */
    public LstrControl() {}
}
