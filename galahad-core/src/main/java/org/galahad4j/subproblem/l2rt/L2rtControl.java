package org.galahad4j.subproblem.l2rt;

import org.galahad4j.subproblem.iterative.RegularisedLeastSquaresControl;

/** The options of {@link L2rt}. */
public final class L2rtControl extends RegularisedLeastSquaresControl {
    /** The defaults. */
    public L2rtControl() {}
}
