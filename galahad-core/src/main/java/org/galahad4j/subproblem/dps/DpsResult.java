package org.galahad4j.subproblem.dps;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Dps#solveTr} or {@link Dps#solveRq}.
 *
 * @param x the minimizer, if the status is success
 * @param inform the objective, the multiplier and the norm
 */
public record DpsResult(Status status, double[] x, DpsInform inform) {}
