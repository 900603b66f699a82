package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.Setting;

/** The options of {@link QuadraticPenalty}. */
public final class QuadraticPenaltyControl extends PenaltyControl {
    @Setting(
            keyword = "use-steepest-descent",
            meaning = "Minimize by the published steepest descent instead of cubic regularisation.")
    public boolean steepestDescent;

    /** The defaults. */
    public QuadraticPenaltyControl() {
        lengthen = 5;
        shorten = 0.1;
    }
}
