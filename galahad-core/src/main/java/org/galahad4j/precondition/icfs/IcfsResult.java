package org.galahad4j.precondition.icfs;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.LinearOperator;

/**
 * The outcome of {@link Icfs#preconditioner}.
 *
 * @param inverse applies the inverse of L L', if the status is success
 */
public record IcfsResult(Status status, LinearOperator inverse, IcfsInform inform) {}
