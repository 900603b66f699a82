package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Coded;

/** How {@link Sls} chooses pivots. */
public enum PivotControl implements Coded {
    /** 1 by 1 and 2 by 2 pivots that are stable: for any matrix. */
    THRESHOLD(1),
    /** No pivoting; the factorization fails unless the matrix is positive definite. */
    DEFINITE(2),
    /** No pivoting; the factorization fails on a zero pivot. This suits quasi-definite matrices. */
    IN_ORDER(3),
    /** No pivoting; pivots are raised where necessary, which gives the factors of a positive-definite matrix. */
    MADE_DEFINITE(4);

    private final int code;

    PivotControl(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == THRESHOLD;
    }
}
