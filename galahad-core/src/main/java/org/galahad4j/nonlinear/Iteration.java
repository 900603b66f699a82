package org.galahad4j.nonlinear;

/** One iteration, just ended. It is valid only while the listener runs; the arrays that it returns are copies. */
public interface Iteration {
    /** 1 for the first iteration. */
    int number();

    /** Whether the step was taken. */
    boolean accepted();

    /** The point after this iteration. */
    double[] x();

    /** The objective at {@link #x}. */
    double value();

    /** The gradient at {@link #x}. */
    double[] gradient();

    /** What the stopping test measures at {@link #x}: for a smooth problem, the norm of the gradient. */
    double criticality();

    /** The point that the step started from. */
    double[] origin();

    /** The objective at {@link #origin}. */
    double originValue();

    /** The step that was tried. */
    double[] step();

    /** Its length in the method's norm. */
    double stepNorm();

    /** The subproblem's multiplier, or 0 if it has none. */
    double multiplier();

    /** The objective at the end of the step, or NaN if it or a derivative could not be evaluated there. */
    double trialValue();

    /** The decrease that the actual one was compared with. */
    double predictedDecrease();

    /** The actual decrease over the predicted one; negative infinity if an evaluation failed. */
    double ratio();

    /** The radius or weight that the step was found with. */
    double size();

    /** The radius or weight of the next iteration. */
    double nextSize();
}
