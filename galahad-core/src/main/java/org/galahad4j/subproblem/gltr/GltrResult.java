package org.galahad4j.subproblem.gltr;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Gltr#solve}.
 *
 * @param x the solution if the status is success, and otherwise the best point found
 * @param inform the multiplier, the norms and the iterations
 */
public record GltrResult(Status status, double[] x, GltrInform inform) {}
