package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Ugo#solve}.
 *
 * @param x the best point found, which is the minimizer if the status is success
 * @param values the function and its derivatives there
 * @param inform the counts and the time
 */
public record UgoResult(Status status, double x, UgoValues values, UgoInform inform) {}
