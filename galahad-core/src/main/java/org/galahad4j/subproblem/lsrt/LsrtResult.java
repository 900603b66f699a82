package org.galahad4j.subproblem.lsrt;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Lsrt#solve}.
 *
 * @param x the solution if the status is success, and otherwise the best point found
 * @param inform the multiplier, the norms and the iterations
 */
public record LsrtResult(Status status, double[] x, LsrtInform inform) {}
