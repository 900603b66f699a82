package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Coded;

/** What a minimizer asks of its caller in reverse communication. */
public enum Request implements Coded {
    /** Nothing: the run has ended. */
    DONE(0),
    /** The value of the function. */
    OBJECTIVE(2),
    /** Its gradient. */
    GRADIENT(3),
    /** The values of its Hessian. */
    HESSIAN(4),
    /** The product of its Hessian and a vector. */
    HESSIAN_PRODUCT(5),
    /** The product of the preconditioner and a vector. */
    PRECONDITIONER(6);

    private final int code;

    Request(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
