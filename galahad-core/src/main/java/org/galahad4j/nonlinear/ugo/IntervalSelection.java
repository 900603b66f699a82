package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.Coded;

/** Which subinterval {@link Ugo} splits next. */
public enum IntervalSelection implements Coded {
    /** The one with the lowest bound. */
    LOWEST_BOUND(1),
    /** In turn, the one with the lowest bound and one beside the best point. */
    LOCAL_IMPROVEMENT(2);

    private final int code;

    IntervalSelection(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == LOWEST_BOUND;
    }
}
