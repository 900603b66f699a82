package org.galahad4j.subproblem.factorized;

import org.galahad4j.foundation.Coded;

/** When matrices are treated as dense. */
public enum DenseFactorization implements Coded {
    NEVER(0),
    ALWAYS(1),
    /** When the problem is small and H is at least a tenth full. */
    AUTOMATIC(2);

    private final int code;

    DenseFactorization(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == AUTOMATIC;
    }
}
