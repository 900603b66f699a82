package org.galahad4j.precondition.psls;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.LinearOperator;

/**
 * The outcome of {@link Psls#preconditioner}.
 *
 * @param inverse applies the inverse of P if the status is success, for one thread at a time
 */
public record PslsResult(Status status, LinearOperator inverse, PslsInform inform) {}
