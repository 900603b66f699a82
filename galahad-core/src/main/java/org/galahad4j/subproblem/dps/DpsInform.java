package org.galahad4j.subproblem.dps;

import org.galahad4j.subproblem.factorized.SubproblemInform;

/** What {@link Dps} reports. */
public final class DpsInform extends SubproblemInform {
    /** The objective with its regularisation term, if it has one. */
    public double objRegularized;

    /** The 1 by 1 blocks of D that differ in M. */
    public int mod1by1;

    /** The 2 by 2 blocks of D that differ in M. */
    public int mod2by2;

    /** A report on no call. */
    public DpsInform() {}
}
