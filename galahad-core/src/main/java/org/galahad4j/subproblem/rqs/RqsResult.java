package org.galahad4j.subproblem.rqs;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Rqs#solve}.
 *
 * @param x the minimizer, if the status is success
 * @param y the multipliers of Ax = 0; empty if there are no constraints
 * @param inform the objective, the multiplier and the work done
 */
public record RqsResult(Status status, double[] x, double[] y, RqsInform inform) {}
