package org.galahad4j.nonlinear.ugo;

import org.galahad4j.foundation.Coded;

/** Where {@link Ugo} gets its bound on the second derivative, which is the Lipschitz constant of the first. */
public enum LipschitzEstimate implements Coded {
    /** From {@link UgoControl#globalLipschitzConstant}, or as {@link #LOCAL} if that is not positive. */
    GIVEN(1),
    /** One estimate for the whole interval. */
    GLOBAL(2),
    /** An estimate for each subinterval. */
    LOCAL(3);

    private final int code;

    LipschitzEstimate(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == LOCAL;
    }
}
