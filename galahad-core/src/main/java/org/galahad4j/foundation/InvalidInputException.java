package org.galahad4j.foundation;

/** A caller's mistake. The message names the argument and the cause, and the solver stays usable. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final Status status;

    /** A mistake with status -3, {@link Status#RESTRICTION_VIOLATED}. */
    public InvalidInputException(String message) {
        this(Status.RESTRICTION_VIOLATED, message);
    }

    /** A mistake for which GALAHAD has a status of its own. */
    public InvalidInputException(Status status, String message) {
        super(message);
        this.status = status;
    }

    /** The status that a C caller gets for the same mistake. */
    public Status status() {
        return status;
    }
}
