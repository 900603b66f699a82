package org.galahad4j.subproblem.gltr;

import org.galahad4j.subproblem.iterative.LanczosInform;

/** What {@link Gltr} reports. */
public final class GltrInform extends LanczosInform {
    /** The norm of x in M. */
    public double mnormx;

    /** The last pivot of the Lanczos tridiagonal, or the first that is not positive. */
    public double piv = Double.MAX_VALUE;

    /** The least p'Hp / p'Mp over the conjugate directions p up to that pivot. */
    public double curv = Double.MAX_VALUE;

    /** That quotient for the last of them. */
    public double rayleigh = Double.MAX_VALUE;

    /** A report on no call. */
    public GltrInform() {}
}
