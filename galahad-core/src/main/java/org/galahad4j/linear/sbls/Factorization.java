package org.galahad4j.linear.sbls;

import org.galahad4j.foundation.Coded;

/** How {@link Sbls} factorizes [G A'; A -C]. */
public enum Factorization implements Coded {
    /** The Schur complement where it is sparse and safe, and otherwise the augmented system. */
    AUTOMATIC(0),
    /** C + A G⁻¹ A' if G is diagonal and nonsingular and A has no long column; otherwise the augmented system. */
    SCHUR_COMPLEMENT(1),
    /** The whole matrix. */
    AUGMENTED(2),
    /** A basis of A, and G on the null space of A, if C is zero; otherwise the augmented system. */
    NULL_SPACE(3),
    /** The Schur complement, or failure. */
    SCHUR_COMPLEMENT_ONLY(4),
    /** The Schur complement by the solver for indefinite matrices, or failure. */
    PIVOTED_SCHUR_COMPLEMENT_ONLY(5);

    private final int code;

    Factorization(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    boolean insistsOnSchurComplement() {
        return this == SCHUR_COMPLEMENT_ONLY || this == PIVOTED_SCHUR_COMPLEMENT_ONLY;
    }
}
