package org.galahad4j.precondition.psls;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.SlsInform;

/** What {@link Psls} reports. */
public final class PslsInform extends Inform {
    /** How the last analysis by SLS ended. */
    public Status analyseStatus = Status.SUCCESS;

    /** How the last factorization by SLS ended. */
    public Status factorizeStatus = Status.SUCCESS;

    /** How the last solve by SLS ended. */
    public Status solveStatus = Status.SUCCESS;

    /** The integers that the factors take. */
    public long factorizationInteger = -1;

    /** The reals that the factors take. */
    public long factorizationReal = -1;

    /** The preconditioner in use; automatic only before the first is formed. */
    public Preconditioner preconditioner = Preconditioner.AUTOMATIC;

    /** The semi-bandwidth of A or of its subset, if the controls ask for it. */
    public int semiBandwidth = -1;

    /** The same after any reordering for a band. */
    public int reorderedSemiBandwidth = -1;

    /** The semi-bandwidth of a band preconditioner; otherwise zero. */
    public int semiBandwidthUsed = -1;

    /** The number of entries that lie outside the matrix and are ignored. */
    public int outOfRange;

    /** The number of entries that are added to an earlier one. */
    public int duplicates;

    /** The number of entries that were given above the diagonal. */
    public int upper;

    /** The number of rows without a diagonal entry. */
    public int missingDiagonals;

    /** The 1 by 1 pivots that preconditioner 5 made positive. */
    public int neg1 = -1;

    /** The eigenvalues of 2 by 2 pivots that preconditioner 5 made positive. */
    public int neg2 = -1;

    /** Whether something had to be changed to make P positive definite. */
    public boolean perturbed;

    /** The entries of the factor over those of the matrix that was factorized. */
    public double fillInRatio = -1;

    /** The infinity norm of P x - b when P was last applied, if the controls ask for it. */
    public double normResidual;

    /** Where the time went. */
    public Time time = new Time();

    /** The report of SLS on its last factorization. */
    public SlsInform slsInform = new SlsInform();

    /** The report of preconditioner 7. */
    public Mi28Info mi28Info = new Mi28Info();

    /** A report on no call. */
    public PslsInform() {}

    /** Elapsed seconds since the import. */
    public static final class Time extends Report {
        /** In all calls. */
        public double total;

        /** In taking values. */
        public double assemble;

        /** In work on the pattern. */
        public double analyse;

        /** In factorizations. */
        public double factorize;

        /** In applying P. */
        public double solve;

        /** In Schur-complement updates. */
        public double update;

        Time() {}
    }

    /** What the Scott-Tůma factorization did, under the names in HSL_MI28. */
    public static final class Mi28Info extends Report {
        /** The semi-bandwidth before the ordering. */
        public int bandBefore;

        /** The semi-bandwidth after it. */
        public int bandAfter;

        /** How many times the factorization began again. */
        public int nrestart;

        /** How many shifts other than zero were tried. */
        public int nshift;

        /** The number of intermediate entries. */
        public long sizeR;

        /** The final shift. */
        public double alpha;

        Mi28Info() {}
    }
}
