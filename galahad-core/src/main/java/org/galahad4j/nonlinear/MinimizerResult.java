package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Status;

/**
 * The outcome of a minimizer's one-call form.
 *
 * @param x the last accepted point, which passes the stopping test if the status is success
 * @param value the objective at {@code x}
 * @param inform the counts and times
 * @param <I> the method's report
 */
public record MinimizerResult<I extends MinimizerInform>(Status status, double[] x, double value, I inform) {}
