package org.galahad4j.nonlinear.secant;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Report;

/** The state of a limited-memory secant matrix. */
public final class LmsInform extends Inform {
    /** The number of steps that it holds. */
    public int length;

    /** Whether a step was left out, because the formula would have been unstable. */
    public boolean updatesSkipped;

    /** Elapsed seconds. */
    public Time time = new Time();

    /** A report on no matrix. */
    public LmsInform() {}

    /** Elapsed seconds. */
    public static final class Time extends Report {
        /** The sum of the others. */
        public double total;

        /** Updating the matrix. */
        public double form;

        /** Multiplying by it or its inverse. */
        public double apply;

        /** No time. */
        public Time() {}
    }
}
