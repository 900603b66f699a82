package org.galahad4j.linear.uls;

import org.galahad4j.foundation.Coded;

/** The entries that a pivot of {@link Uls} is compared with in the threshold test. */
public enum Pivoting implements Coded {
    /** Those of its column. A matrix with more columns than rows gets {@link #ROOK} instead. */
    PARTIAL(1),
    /** Those of its column and of its row. */
    ROOK(2),
    /** All that remain. */
    COMPLETE(3),
    /** The same as {@link #DIAGONAL}. */
    SYMMETRIC(4),
    /** Those of its column; pivots on the diagonal are preferred. */
    DIAGONAL(5);

    private final int code;

    Pivoting(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == PARTIAL;
    }

    boolean looksAlongRows() {
        return this == ROOK || this == COMPLETE;
    }

    boolean prefersDiagonal() {
        return this == SYMMETRIC || this == DIAGONAL;
    }
}
