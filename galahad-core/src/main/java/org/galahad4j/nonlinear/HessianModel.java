package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Coded;

/** What stands for the Hessian in a quadratic model. */
public enum HessianModel implements Coded {
    /** The same as {@link #EXACT}. */
    AUTOMATIC(0),
    /** Nothing: a first-order model. */
    ZERO(1),
    /** The Hessian or its products; for a {@link Problem} that has neither, {@link #LIMITED_MEMORY_BFGS}. */
    EXACT(2),
    /** The identity. */
    IDENTITY(3),
    /** A fit to past gradients on the Hessian's pattern; without one, {@link #LIMITED_MEMORY_BFGS}. */
    SPARSE_SECANT(4),
    /** The BFGS formula on the last few steps. */
    LIMITED_MEMORY_BFGS(5),
    /** The symmetric rank-one formula on the last few steps, but BFGS where a positive curvature has to be lowered. */
    LIMITED_MEMORY_SR1(6),
    /** The BFGS formula on a dense matrix. */
    DENSE_BFGS(7),
    /** The symmetric rank-one formula on a dense matrix. */
    DENSE_SR1(8);

    private final int code;

    HessianModel(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
