package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Coded;

/** The matrix P in whose norm steps are measured, and which preconditions an iterative subproblem. Those from {@link
 * #AUTOMATIC} on are made from the exact Hessian's matrix, and are the identity without it. */
public enum Norm implements Coded {
    /** The inverse of the caller's preconditioner. A direct subproblem uses the identity instead. */
    USER(-3),
    /** The BFGS formula on the last few steps. A direct subproblem uses the identity instead. */
    LIMITED_MEMORY_BFGS(-2),
    /** The identity. */
    EUCLIDEAN(-1),
    /** The same as {@link #DIAGONAL}. */
    AUTOMATIC(0),
    /** The absolute values of the diagonal, raised where they are small. */
    DIAGONAL(1),
    /** A band, made positive definite. */
    BAND(2),
    /** A band of the reordered Hessian, made positive definite. */
    REORDERED_BAND(3),
    /** The whole Hessian, made positive definite on its diagonal. */
    SCHNABEL_ESKOW(4),
    /** The whole Hessian, made positive definite in its pivots. */
    GILL_MURRAY_PONCELEON_SAUNDERS(5),
    /** The incomplete factorization of Lin and Moré. */
    LIN_MORE(6),
    /** The incomplete factorization of Scott and Tůma. */
    SCOTT_TUMA(7),
    /** Reserved by GALAHAD. An iterative subproblem fails with status -45. */
    MUNKSGAARD(8),
    /** Reserved by GALAHAD; the same as {@link #AUTOMATIC}. */
    EXPANDING_BAND(9),
    /** The norm of DPS, in which one factorization solves the subproblem. It needs a direct subproblem. */
    DIAGONALISING(10);

    private final int code;

    Norm(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
