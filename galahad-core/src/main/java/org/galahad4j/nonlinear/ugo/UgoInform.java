package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;

/** What {@link Ugo} reports about its last solve. */
public final class UgoInform extends Inform {
    /** The iterations, each of which evaluates at one point. */
    public int iter;

    /** The evaluations of the function. */
    public int fEval;

    /** The evaluations of the first derivative. */
    public int gEval;

    /** The evaluations of the second derivative. */
    public int hEval;

    /** The length of the longest subinterval that is still to be searched; 0 after a success. */
    public double dxBest;

    /** The time taken. */
    public Time time = new Time();

    /** The report before any solve. */
    public UgoInform() {}

    /** Elapsed seconds. */
    public static final class Time extends Report {
        /** The whole solve, evaluations included. */
        public double total;

        Time() {}
    }
}
