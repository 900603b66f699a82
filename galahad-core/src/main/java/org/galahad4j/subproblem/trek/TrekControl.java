package org.galahad4j.subproblem.trek;

import org.galahad4j.foundation.Setting;
import org.galahad4j.subproblem.extended.ExtendedKrylovControl;
import org.galahad4j.subproblem.trs.TrsControl;

/** The options of {@link Trek}. */
public final class TrekControl extends ExtendedKrylovControl {
    @Setting(keyword = "radius-reduction-factor", meaning = "The suggested next radius is this times the norm of x.")
    public double reduction = 0.5;

    @Setting(
            keyword = "new-radius",
            meaning = "Solve the last problem for a smaller radius, with its factors and basis.")
    public boolean newRadius;

    @Setting(meaning = "The projected problem is always solved to working precision.")
    final TrsControl trsControl = projected("TRS", new TrsControl());

    /** The defaults. */
    public TrekControl() {
        trsControl.stopNormal = EPSILON;
        trsControl.stopAbsoluteNormal = EPSILON;
        trsControl.stopHard = EPSILON;
    }
}
