package org.galahad4j.precondition.psls;

import org.galahad4j.foundation.Coded;

/** How {@link Psls} makes a positive-definite P from A. */
public enum Preconditioner implements Coded {
    /** P is the identity. */
    NONE(-1),
    /** The package's choice, which is {@link #DIAGONAL}. */
    AUTOMATIC(0),
    /** The absolute values of the diagonal, raised to {@link PslsControl#minDiagonal}. */
    DIAGONAL(1),
    /** The band of A, with pivots raised where necessary. */
    BAND(2),
    /** The same after a reverse Cuthill-McKee ordering. */
    REORDERED_BAND(3),
    /** A plus a diagonal, found during a full factorization. */
    SCHNABEL_ESKOW(4),
    /** A full indefinite factorization, with the absolute values of its pivots. */
    GILL_MURRAY_PONCELEON_SAUNDERS(5),
    /** The incomplete Cholesky factorization of ICFS. */
    LIN_MORE(6),
    /** An incomplete Cholesky factorization that is stabilized by intermediate entries. */
    SCOTT_TUMA(7),
    /** Reserved by GALAHAD; asking for it gives status -45. */
    MUNKSGAARD(8);

    private final int code;

    Preconditioner(int code) {
        this.code = code;
    }

    /** The choice with this code. Any negative one is {@link #NONE}, and any above 8 is {@link #AUTOMATIC}. */
    public static Preconditioner of(int code) {
        for (Preconditioner choice : values()) {
            if (choice.code == code) {
                return choice;
            }
        }
        return code < 0 ? NONE : AUTOMATIC;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == of(other);
    }
}
