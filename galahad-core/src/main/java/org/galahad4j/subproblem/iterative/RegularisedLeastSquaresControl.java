package org.galahad4j.subproblem.iterative;

import org.galahad4j.foundation.Setting;

/** The options that LSRT and L2RT share. */
public abstract class RegularisedLeastSquaresControl extends LeastSquaresControl {
    @Setting(keyword = "stopping-rule", meaning = "Unused, as in GALAHAD.")
    int stoppingRule = 1;

    @Setting(keyword = "bi-diagonal-solve-frequency", meaning = "Unused, as in GALAHAD.")
    int freq = 1;

    protected RegularisedLeastSquaresControl() {}
}
