package org.galahad4j.nonlinear.arc;

import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.subproblem.glrt.GlrtInform;
import org.galahad4j.subproblem.rqs.RqsInform;

/** What {@link Arc} reports. */
public final class ArcInform extends QuadraticInform {
    /** The weight that another iteration would use. */
    public double weight;

    /** On the last direct subproblem, with the factorizations of all. */
    public RqsInform rqsInform = new RqsInform();

    /** On the last iterative subproblem. */
    public GlrtInform glrtInform = new GlrtInform();

    /** A report on no call. */
    public ArcInform() {}
}
