package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Coded;

/** How {@link Sls} scales a matrix before it factorizes it. */
public enum Scaling implements Coded {
    /** Not at all. */
    NONE(0),
    /** So that the absolute values in each row sum to about one. */
    ONE_NORM(2),
    /** So that the largest absolute value in each row is about one. */
    INFINITY_NORM(3);

    private final int code;

    Scaling(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == INFINITY_NORM;
    }
}
