package org.galahad4j.subproblem.l2rt;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link L2rt#solve}.
 *
 * @param x the solution if the status is success, and otherwise the best point found
 * @param inform the multiplier, the norms and the iterations
 */
public record L2rtResult(Status status, double[] x, L2rtInform inform) {}
