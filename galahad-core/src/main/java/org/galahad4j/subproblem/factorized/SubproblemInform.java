package org.galahad4j.subproblem.factorized;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;
import org.galahad4j.linear.sls.SlsInform;

/** What TRS, RQS and DPS all report. */
public abstract class SubproblemInform extends Inform {
    /** The value of f + c'x + x'Hx / 2. */
    public double obj;

    /** The M-norm of x. */
    public double xNorm;

    /** The multiplier λ of the trust region or the regularisation. */
    public double multiplier;

    /** A lower bound on the larger of zero and minus the leftmost eigenvalue of the pencil (H, M). */
    public double pole;

    /** Whether H + λM is singular, so that x needed a multiple of a leftmost eigenvector. */
    public boolean hardCase;

    /** Where the time went. */
    public Time time = new Time();

    /** On the last factorization. */
    public SlsInform slsInform = new SlsInform();

    protected SubproblemInform() {}

    /** Elapsed seconds in all the solves so far. */
    public static final class Time extends Report {
        /** In everything. */
        public double total;

        /** In building H + λM. */
        public double assemble;

        /** In analysing patterns. */
        public double analyse;

        /** In factorizations. */
        public double factorize;

        /** In solves with the factors. */
        public double solve;

        Time() {}
    }
}
