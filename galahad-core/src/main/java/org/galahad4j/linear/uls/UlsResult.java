package org.galahad4j.linear.uls;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Uls#solve}.
 *
 * @param x a solution, if the status is success
 * @param inform the rank and the fill
 */
public record UlsResult(Status status, double[] x, UlsInform inform) {}
