package org.galahad4j.subproblem.nrek;

import org.galahad4j.foundation.Setting;
import org.galahad4j.subproblem.extended.ExtendedKrylovControl;
import org.galahad4j.subproblem.rqs.RqsControl;

/** The options of {@link Nrek}. */
public final class NrekControl extends ExtendedKrylovControl {
    @Setting(keyword = "weight-increase-factor", meaning = "The suggested next weight is this times the present one.")
    public double increase = 2;

    @Setting(
            keyword = "new-weight",
            meaning = "Solve the last problem for a larger weight, with its factors and basis.")
    public boolean newWeight;

    @Setting(meaning = "The projected problem is always solved to working precision.")
    final RqsControl rqsControl = projected("RQS", new RqsControl());

    /** The defaults. */
    public NrekControl() {
        rqsControl.stopNormal = 1e-12;
    }
}
