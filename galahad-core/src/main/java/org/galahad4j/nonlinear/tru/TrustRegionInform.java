package org.galahad4j.nonlinear.tru;

import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.subproblem.gltr.GltrInform;
import org.galahad4j.subproblem.trs.TrsInform;

/** What TRU and CAT both report. */
public abstract class TrustRegionInform extends QuadraticInform {
    /** The radius that another iteration would use. */
    public double radius;

    /** On the last direct subproblem, with the factorizations of all. */
    public TrsInform trsInform = new TrsInform();

    /** On the last iterative subproblem. */
    public GltrInform gltrInform = new GltrInform();

    protected TrustRegionInform() {}
}
