package org.galahad4j.linear.ir;

import org.galahad4j.foundation.Inform;

/** What {@link Ir} reports. Norms are infinity norms. */
public final class IrInform extends Inform {
    /** The norm of the residual at zero, which is that of the right-hand side. */
    public double normInitialResidual;

    /** The norm of the residual at the answer, or NaN if no control asked for it. */
    public double normFinalResidual;

    /** The number of corrections that improved the first solve. */
    public int refinements;

    /** A report on no call. */
    public IrInform() {}
}
