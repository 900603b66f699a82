package org.galahad4j.precondition.miqr;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.LinearOperator;

/**
 * The outcome of {@link Miqr#preconditioner}. The operators work if the status is success, for one thread at a time.
 *
 * @param inverse applies the inverse of R
 * @param inverseTranspose applies the inverse of R'
 */
public record MiqrResult(Status status, LinearOperator inverse, LinearOperator inverseTranspose, MiqrInform inform) {}
