package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;

/** What every minimizer reports about its last run. */
public abstract class MinimizerInform extends Inform {
    /** The number of iterations, accepted or not. */
    public int iter;

    /** The number of values of the objective that were asked for. */
    public int fEval;

    /** The number of gradients. */
    public int gEval;

    /** The number of Hessians, or of products if only those are known. */
    public int hEval;

    /** The objective at the last accepted point. */
    public double obj = Double.MAX_VALUE;

    /** What the stopping test measures there: for a smooth problem, the norm of the gradient. */
    public double normG = Double.MAX_VALUE;

    /** Elapsed seconds. */
    public Time time = new Time();

    protected MinimizerInform() {}

    /** Elapsed seconds. */
    public static final class Time extends Report {
        /** The whole run, the caller's evaluations included. */
        public double total;

        /** Setting the run up. */
        public double preprocess;

        /** Ordering matrices. */
        public double analyse;

        /** Factorizing matrices, preconditioners included. */
        public double factorize;

        /** The rest of the work on subproblems. */
        public double solve;

        /** No time. */
        public Time() {}
    }
}
