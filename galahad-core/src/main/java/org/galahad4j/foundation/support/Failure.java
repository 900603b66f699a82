package org.galahad4j.foundation.support;

import org.galahad4j.foundation.Status;

/** Ends a solver's step with a numerical outcome. {@code Solver.run} turns it into a returned status. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Status status;

    public Failure(Status status, String cause) {
        super(cause, null, false, false);
        this.status = status;
    }

    /** Fails with {@code status} unless a nested solver succeeded. Running out of memory keeps its own status. */
    public static void unlessSuccess(Status nested, Status status, String doing) {
        if (!nested.isSuccess()) {
            throw new Failure(nested == Status.ALLOCATION_FAILED ? nested : status, doing + ": " + nested.meaning());
        }
    }

    public Status status() {
        return status;
    }
}
