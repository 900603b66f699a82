package org.galahad4j.linear.sbls;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;
import org.galahad4j.linear.sls.SlsInform;
import org.galahad4j.linear.uls.UlsInform;

/** What {@link Sbls} reports. */
public final class SblsInform extends Inform {
    /** The G in use. */
    public Preconditioner preconditioner = Preconditioner.AUTOMATIC;

    /** The factorization in use: Schur complement, augmented system or null space. */
    public Factorization factorization = Factorization.AUTOMATIC;

    /** How many factorizations it took to remove dependent constraints and correct the inertia. */
    public int factorizations;

    /** The integers that the factors take. */
    public long factorizationInteger;

    /** The reals that the factors take. */
    public long factorizationReal;

    /** The number of positive entries on the diagonal of G. */
    public int dPlus;

    /** The number of independent constraints. */
    public int rank;

    /** Whether some constraints are dependent. */
    public boolean rankDef;

    /** Whether FDC was run, because the matrix was singular. */
    public boolean searchedForDependence;

    /** Whether the diagonal of G was raised. */
    public boolean perturbed;

    /** By how much. */
    public double perturbation;

    /** Whether G, before that, was clearly indefinite on the null space of A, and not merely singular. */
    public boolean indefinite;

    /** The largest residual of the last solve, if it was asked for; otherwise -1. */
    public double normResidual = -1;

    /** Whether the last solve found that the system has no solution. */
    public boolean alternative;

    /** Where the time went. */
    public Time time = new Time();

    /** The report of SLS on the last symmetric factorization. */
    public SlsInform slsInform = new SlsInform();

    /** The report of ULS on the basis, if one was needed. */
    public UlsInform ulsInform = new UlsInform();

    /** A report on no call. */
    public SblsInform() {}

    /** Elapsed seconds since the last factorization began. */
    public static final class Time extends Report {
        /** In all calls. */
        public double total;

        /** In finding a basis and forming G. */
        public double form;

        /** In factorizing. */
        public double factorize;

        /** In solves. */
        public double apply;

        Time() {}
    }
}
