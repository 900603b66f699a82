package org.galahad4j.subproblem.lstr;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Lstr#solve}.
 *
 * @param x the solution if the status is success, and otherwise the best point found
 * @param inform the multiplier, the norms and the iterations
 */
public record LstrResult(Status status, double[] x, LstrInform inform) {}
