package org.galahad4j.subproblem.lsrt;

import org.galahad4j.subproblem.iterative.RegularisedLeastSquaresControl;

/** The options of {@link Lsrt}. */
public final class LsrtControl extends RegularisedLeastSquaresControl {
    /** The defaults. */
    public LsrtControl() {}
}
