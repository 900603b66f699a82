package org.galahad4j.subproblem.iterative;

import org.galahad4j.foundation.Inform;

/** What every solver that works in a Krylov space reports. */
public abstract class KrylovInform extends Inform {
    /** The iterations of the first pass; 0 for a re-entry that needed no new ones. */
    public int iter;

    /** The iterations of the second pass, those that kept vectors spared included. */
    public int iterPass2;

    /** The multiplier λ of the trust region or the regularisation. */
    public double multiplier;

    protected KrylovInform() {}
}
