package org.galahad4j.linear.fdc;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Fdc#find}.
 *
 * @param status {@link Status#PRIMAL_INFEASIBLE} if a dependent row contradicts the others
 * @param dependentRows 0-based and ascending
 */
public record FdcResult(Status status, int[] dependentRows, FdcInform inform) {}
