package org.galahad4j.subproblem.lsrt;

import org.galahad4j.subproblem.iterative.LeastSquaresInform;

/** What {@link Lsrt} reports. */
public final class LsrtInform extends LeastSquaresInform {
    /** The objective, regularisation included. */
    public double obj;

    /** A report on no call. */
    public LsrtInform() {}
}
