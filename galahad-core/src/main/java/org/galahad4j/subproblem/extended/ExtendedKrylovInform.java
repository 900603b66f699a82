package org.galahad4j.subproblem.extended;

import org.galahad4j.linear.sls.SlsInform;
import org.galahad4j.subproblem.factorized.SubproblemInform;

/** What both TREK and NREK report about their last solve. The pole is estimated from the basis. */
public abstract class ExtendedKrylovInform extends SubproblemInform {
    /** The iterations of this solve, each with one solve by the factors. */
    public int iter;

    /** The dimension of the space in which x was found. */
    public int nVec;

    /** The factorizations of H plus a multiple of S in this solve, those that found it indefinite included. */
    public int factorizations;

    /** The norm of (H + λS) x + c, divided by max(1, norm of c). */
    public double error;

    /** The report on the factors of S. */
    public SlsInform slsSInform = new SlsInform();

    protected ExtendedKrylovInform() {}
}
