package org.galahad4j.subproblem.lanczos;

import java.util.function.DoubleUnaryOperator;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.subproblem.iterative.KrylovControl;

/** The controls of one solve, in the same terms for every package. A negative limit is no limit. */
public final class Rules {
    /** Rounding makes an ill-conditioned problem take several times as many iterations as it has unknowns. */
    private static final int ITERATIONS_PER_UNKNOWN = 20;

    private static final int SPARE_ITERATIONS = 100;

    public int minIterations;
    public int maxIterationsOnBoundary = -1;
    public int maxNewtonSteps = -1;

    /** The projected problem is solved once in this many iterations. */
    public int solveInterval = 1;

    public double leastObjective = Double.NEGATIVE_INFINITY;
    public double seconds = -1;
    public boolean stopAtBoundary;

    /** Whether x is left to the second pass from the start. */
    public boolean expectBoundary;

    /** The factor that tightens the relative tolerance at a point of a given norm. */
    public DoubleUnaryOperator tightening = _ -> 1;

    double absoluteTolerance;
    final double relativeTolerance;
    final double fraction;
    final int savedVectors;
    private final int maxIterations;

    public Rules(KrylovControl control) {
        absoluteTolerance = number("stop_absolute", control.stopAbsolute);
        relativeTolerance = number("stop_relative", control.stopRelative);
        fraction = number("fraction_opt", control.fractionOpt);
        savedVectors = control.extraVectors;
        maxIterations = control.itmax;
    }

    static double number(String name, double value) {
        if (Double.isNaN(value)) {
            throw new InvalidInputException("the control " + name + " is NaN");
        }
        return value;
    }

    /** Even "no limit" ends, so that a product that is not linear or not symmetric cannot hang the caller. */
    long maxIterations(int unknowns) {
        return maxIterations >= 0 ? maxIterations : (long) ITERATIONS_PER_UNKNOWN * unknowns + SPARE_ITERATIONS;
    }
}
