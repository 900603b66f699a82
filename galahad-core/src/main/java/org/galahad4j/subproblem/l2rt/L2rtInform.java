package org.galahad4j.subproblem.l2rt;

import org.galahad4j.subproblem.iterative.LeastSquaresInform;

/** What {@link L2rt} reports. */
public final class L2rtInform extends LeastSquaresInform {
    /** The objective, regularisation included. */
    public double obj;

    /** A report on no call. */
    public L2rtInform() {}
}
