package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.Coded;

/** What {@link Ugo} needs next in reverse communication. */
public enum UgoRequest implements Coded {
    /** Nothing: the solve has ended, and {@link Ugo#information} says how. */
    DONE(0),
    /** The value and the first derivative at {@link Ugo#x}. */
    FIRST_DERIVATIVE(3),
    /** The value and both derivatives at {@link Ugo#x}. */
    BOTH_DERIVATIVES(4);

    private final int code;

    UgoRequest(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
