package org.galahad4j.subproblem.nrek;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Nrek#solve}.
 *
 * @param x the global minimizer, if the status is success
 * @param inform the objective, the multiplier and the work done
 */
public record NrekResult(Status status, double[] x, NrekInform inform) {}
