package org.galahad4j.subproblem.nrek;

import org.galahad4j.subproblem.extended.ExtendedKrylovInform;
import org.galahad4j.subproblem.rqs.RqsInform;

/** What {@link Nrek} reports about its last solve. */
public final class NrekInform extends ExtendedKrylovInform {
    /** The objective with its regularisation. */
    public double objRegularized;

    /** The weight that was given. */
    public double weight;

    /** A larger weight, for a step that turns out too long. */
    public double nextWeight;

    /** The solution of the projected problem. */
    public RqsInform rqsInform = new RqsInform();

    /** The report before any solve. */
    public NrekInform() {}
}
