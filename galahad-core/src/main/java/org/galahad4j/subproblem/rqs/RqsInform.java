package org.galahad4j.subproblem.rqs;

import org.galahad4j.subproblem.factorized.FactorizedInform;

/** What {@link Rqs} reports. */
public final class RqsInform extends FactorizedInform {
    /** The objective with its regularisation term. */
    public double objRegularized;

    /** A report on no call. */
    public RqsInform() {}
}
