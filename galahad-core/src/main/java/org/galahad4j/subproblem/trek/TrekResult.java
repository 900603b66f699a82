package org.galahad4j.subproblem.trek;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Trek#solve}.
 *
 * @param x the global minimizer, if the status is success
 * @param inform the objective, the multiplier and the work done
 */
public record TrekResult(Status status, double[] x, TrekInform inform) {}
