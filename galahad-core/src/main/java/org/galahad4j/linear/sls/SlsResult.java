package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Sls#solve}.
 *
 * @param x the solution, if the status is success
 * @param inform the inertia, the fill and the times
 */
public record SlsResult(Status status, double[] x, SlsInform inform) {}
