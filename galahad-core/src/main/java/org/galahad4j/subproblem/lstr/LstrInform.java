package org.galahad4j.subproblem.lstr;

import org.galahad4j.subproblem.iterative.LeastSquaresInform;

/** What {@link Lstr} reports. */
public final class LstrInform extends LeastSquaresInform {
    /** A report on no call. */
    public LstrInform() {}
}
