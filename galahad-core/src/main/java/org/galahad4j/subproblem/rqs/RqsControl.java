package org.galahad4j.subproblem.rqs;

import org.galahad4j.subproblem.factorized.FactorizedControl;

/** The options of {@link Rqs}. */
public final class RqsControl extends FactorizedControl {
    /** The defaults. */
    public RqsControl() {
        super("rqs_problem.data");
        stopHard = 1e-12;
    }
}
