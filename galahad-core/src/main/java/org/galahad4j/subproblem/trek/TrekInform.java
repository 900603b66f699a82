package org.galahad4j.subproblem.trek;

import org.galahad4j.subproblem.extended.ExtendedKrylovInform;
import org.galahad4j.subproblem.trs.TrsInform;

/** What {@link Trek} reports about its last solve. */
public final class TrekInform extends ExtendedKrylovInform {
    /** The radius that was given. */
    public double radius;

    /** A smaller radius, which gives another x unless x is zero. */
    public double nextRadius;

    /** The solution of the projected problem. */
    public TrsInform trsInform = new TrsInform();

    /** The report before any solve. */
    public TrekInform() {}
}
