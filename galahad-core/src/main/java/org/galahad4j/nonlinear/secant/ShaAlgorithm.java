package org.galahad4j.nonlinear.secant;

import org.galahad4j.foundation.Coded;

/** The order in which the rows of a sparse secant model are fitted. Later rows keep the entries of earlier ones. */
public enum ShaAlgorithm implements Coded {
    /** All rows independently. */
    INDEPENDENT(1),
    /** One row after another, the shortest first. */
    SYMMETRIC(2),
    /** The sparse rows, and then the others. */
    COMPOSITE(3),
    /** The sparse rows, then those that this has made sparse, and so on. Every other number selects this too. */
    RECURSIVE(4);

    private final int code;

    ShaAlgorithm(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == RECURSIVE;
    }
}
