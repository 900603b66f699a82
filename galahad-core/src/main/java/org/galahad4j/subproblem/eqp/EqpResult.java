package org.galahad4j.subproblem.eqp;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Eqp#solve}.
 *
 * @param x the minimizer, if the status is success
 * @param y the multipliers, with Hx + g = A'y
 * @param inform the objective, the residuals and the rank of A
 */
public record EqpResult(Status status, double[] x, double[] y, EqpInform inform) {}
