package org.galahad4j.linear.sls;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.FortranText;

/** A factor of A = L D U, where U is the transpose of L, and L includes the permutation and the scaling. */
public enum Part {
    L,
    D,
    U,
    /** L times the square root of D, which must be positive definite. */
    S;

    /** The part with this letter, in either case. */
    public static Part named(String name) {
        for (Part part : values()) {
            if (part.name().equalsIgnoreCase(name.strip())) {
                return part;
            }
        }
        throw new InvalidInputException("part is " + FortranText.quoted(name) + " but must be L, D, U or S");
    }
}
