package org.galahad4j.subproblem.iterative;

/**
 * A message of reverse communication. The caller enters with {@link #START} or {@link #RESTART}, meets each request that
 * comes back, and enters again with that request, until {@link #FINISHED}.
 */
public enum Request {
    /** From the caller: solve a new problem, with c in {@code r}, or b in {@code u}. */
    START,
    /** From the caller: solve the last problem for another radius or weight, with c or b set as for a start. */
    RESTART,
    /** Overwrite {@code vector} with M⁻¹ times itself. */
    PRECONDITION,
    /** Overwrite {@code vector} with H times itself or, for least squares, add A v to {@code u}. */
    MULTIPLY,
    /** Add A'u to {@code v}. */
    MULTIPLY_TRANSPOSE,
    /** Set {@code r} to c, or {@code u} to b, for a second pass. */
    RESET,
    /** The solve has ended, and its inform holds the status. */
    FINISHED
}
