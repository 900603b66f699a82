package org.galahad4j.subproblem.iterative;

/** What LSTR, LSRT and L2RT all report. */
public abstract class LeastSquaresInform extends KrylovInform {
    /** ‖x‖. */
    public double xNorm;

    /** ‖Ax − b‖. */
    public double rNorm;

    /** ‖A'(Ax − b) + λx‖. */
    public double atrNorm;

    /** The Newton steps on the multiplier, in all. */
    public int biters;

    /** The fewest Newton steps in one iteration. */
    public int biterMin;

    /** The most Newton steps in one iteration. */
    public int biterMax;

    /** The mean number of Newton steps in an iteration that solved for the multiplier. */
    public double biterMean;

    protected LeastSquaresInform() {}
}
