package org.galahad4j.methods.regularisation;

import org.galahad4j.nonlinear.MinimizerInform;

/** What the methods of this package report. */
public final class RegularisationInform extends MinimizerInform {
    /** The weight that another iteration would use. */
    public double weight;

    /** The iterations spent on minimizing models. */
    public int innerIter;

    /** The evaluations of derivatives above the second. */
    public int higherEval;

    /** The difference interval, or 0 if the method takes no differences. */
    public double interval;

    /** How often that interval was shortened. */
    public int intervalReductions;

    /** A report on no call. */
    public RegularisationInform() {}
}
