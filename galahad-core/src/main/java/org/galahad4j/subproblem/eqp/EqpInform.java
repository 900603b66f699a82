package org.galahad4j.subproblem.eqp;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;
import org.galahad4j.linear.fdc.FdcInform;
import org.galahad4j.linear.sbls.SblsInform;
import org.galahad4j.subproblem.gltr.GltrInform;

/** What {@link Eqp} reports. */
public final class EqpInform extends Inform {
    /** The objective at x. */
    public double obj;

    /** The conjugate gradient iterations. */
    public int cgIter;

    /** The iterations until the intermediate accuracy was reached. */
    public int cgIterInter;

    /** The largest entry of Ax + c. */
    public double primalResidual;

    /** The largest entry of Hx + g - A'y, with the trust region's term if x lies on its boundary. */
    public double dualResidual;

    /** Whether the radius stopped the step, so that x is not a minimizer without it. */
    public boolean onBoundary;

    /** The integers that the factors take. */
    public long factorizationInteger;

    /** The reals that the factors take. */
    public long factorizationReal;

    /** Where the time went. */
    public Time time = new Time();

    /** The report of FDC, which runs only if the factorization is singular. */
    public FdcInform fdcInform = new FdcInform();

    /** The report of SBLS, with the rank of A. */
    public SblsInform sblsInform = new SblsInform();

    /** The report of GLTR, with the multiplier of the trust region. */
    public GltrInform gltrInform = new GltrInform();

    /** A report on no call. */
    public EqpInform() {}

    /** Elapsed seconds of the last solve. */
    public static final class Time extends Report {
        /** In the call. */
        public double total;

        /** In finding dependent constraints. */
        public double findDependent;

        /** In the other factorizations. */
        public double factorize;

        /** In computing x and y from the factors. */
        public double solve;

        /** The part of that until the intermediate accuracy was reached. */
        public double solveInter;

        Time() {}
    }
}
