package org.galahad4j.subproblem.trs;

import org.galahad4j.subproblem.factorized.FactorizedInform;

/** What {@link Trs} reports. */
public final class TrsInform extends FactorizedInform {
    /** A report on no call. */
    public TrsInform() {}
}
