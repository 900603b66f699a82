package org.galahad4j.methods.parametric;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link ParametricTrs#solve}.
 *
 * @param x a global minimizer if the status is success, and otherwise the best feasible point found
 * @param inform the objective, the multiplier and the work done
 */
public record ParametricResult(Status status, double[] x, ParametricInform inform) {}
