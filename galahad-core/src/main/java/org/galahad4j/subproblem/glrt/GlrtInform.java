package org.galahad4j.subproblem.glrt;

import org.galahad4j.subproblem.iterative.LanczosInform;

/** What {@link Glrt} reports. */
public final class GlrtInform extends LanczosInform {
    /** The quadratic plus the regularisation. */
    public double objRegularized;

    /** The norm of x in M. */
    public double xpoNorm;

    /** A report on no call. */
    public GlrtInform() {}
}
