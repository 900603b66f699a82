package org.galahad4j.precondition.miqr;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;

/** What {@link Miqr} reports. */
public final class MiqrInform extends Inform {
    /** The entries of R, the diagonal included; -1 before a factorization. */
    public long entriesInFactors = -1;

    /** The entries of R that were computed and dropped. */
    public long drop;

    /** The diagonal entries of R that counted as zero. */
    public long zeroDiagonals;

    /** The levels before the final stage. */
    public int levels;

    /** Where the time went. */
    public Time time = new Time();

    /** A report on no call. */
    public MiqrInform() {}

    /** Elapsed seconds. */
    public static final class Time extends Report {
        /** In all calls. */
        public double total;

        /** In the levels, which are part of forming R. */
        public double levels;

        /** In the final stage, which is part of forming R. */
        public double iqr;

        /** In forming R. */
        public double form;

        /** In solves. */
        public double apply;

        Time() {}
    }
}
