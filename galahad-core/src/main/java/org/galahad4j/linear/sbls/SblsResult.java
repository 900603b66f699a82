package org.galahad4j.linear.sbls;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Sbls#solve}.
 *
 * @param solution x followed by y, if the status is success
 * @param inform the rank, and whether G was perturbed
 */
public record SblsResult(Status status, double[] solution, SblsInform inform) {}
