package org.galahad4j.subproblem.glrt;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Glrt#solve}.
 *
 * @param x the solution if the status is success, and otherwise the best point found
 * @param inform the multiplier, the norms and the iterations
 */
public record GlrtResult(Status status, double[] x, GlrtInform inform) {}
