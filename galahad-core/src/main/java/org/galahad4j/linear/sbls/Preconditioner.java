package org.galahad4j.linear.sbls;

import org.galahad4j.foundation.Coded;

/** The choice of G in [G A'; A -C]. Block 1 belongs to the variables of a basis of A, and block 2 to the others. */
public enum Preconditioner implements Coded {
    /** The same as {@link #FULL}. */
    AUTOMATIC(0),
    /** G = I. */
    IDENTITY(1),
    /** G = H. */
    FULL(2),
    /** The diagonal of H, raised to {@code minDiagonal}. */
    DIAGONAL(3),
    /** The entries of H within {@code semiBandwidth} of the diagonal. */
    BAND(4),
    /** The caller's diagonal D, or the identity if none is given. */
    GIVEN_DIAGONAL(5),
    /** Block (2, 2) of H alone. */
    H22(11),
    /** H without block (1, 1). */
    H22_AND_H21(12),
    /** The identity in block (2, 2) alone; only the basis is factorized. */
    IMPLICIT_IDENTITY(-1),
    /** Block (2, 2) of H alone; it and the basis are factorized separately. */
    IMPLICIT_H22(-2);

    private final int code;

    Preconditioner(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    boolean needsBasis() {
        return code < 0 || code > GIVEN_DIAGONAL.code;
    }

    /** Whether G is zero outside block (2, 2), which is then its restriction to the null space of A. */
    boolean isConfinedToNonbasic() {
        return code < 0 || this == H22;
    }
}
