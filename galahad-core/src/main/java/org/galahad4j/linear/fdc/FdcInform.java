package org.galahad4j.linear.fdc;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.SlsInform;
import org.galahad4j.linear.uls.UlsInform;

/** What {@link Fdc} reports. */
public final class FdcInform extends Inform {
    /** How the last factorization ended. */
    public Status factorizationStatus = Status.SUCCESS;

    /** The integers that the factors take. */
    public long factorizationInteger;

    /** The reals that the factors take. */
    public long factorizationReal;

    /** The smallest pivot that did not count as zero, with the rows scaled to size one. */
    public double nonNegligiblePivot;

    /** Where the time went. */
    public Time time = new Time();

    /** The report of SLS, if it was used. */
    public SlsInform slsInform = new SlsInform();

    /** The report of ULS, if it was used. */
    public UlsInform ulsInform = new UlsInform();

    /** A report on no call. */
    public FdcInform() {}

    /** Elapsed seconds. */
    public static final class Time extends Report {
        /** In the call. */
        public double total;

        /** In the analysis. */
        public double analyse;

        /** In factorizations. */
        public double factorize;

        Time() {}
    }
}
