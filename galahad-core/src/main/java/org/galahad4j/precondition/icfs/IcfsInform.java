package org.galahad4j.precondition.icfs;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;

/** What {@link Icfs} reports. */
public final class IcfsInform extends Inform {
    /** Each diagonal entry of A was raised by this times the Euclidean norm of its row. */
    public double shift;

    /** The entries of L, the diagonal included. */
    public long entriesInFactors;

    /** Where the time went. */
    public Time time = new Time();

    /** A report on no call. */
    public IcfsInform() {}

    /** Elapsed seconds. */
    public static final class Time extends Report {
        /** In all calls. */
        public double total;

        /** In factorizations. */
        public double factorize;

        /** In solves. */
        public double solve;

        Time() {}
    }
}
