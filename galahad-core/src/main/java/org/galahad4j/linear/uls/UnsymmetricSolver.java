package org.galahad4j.linear.uls;

import org.galahad4j.foundation.support.Property;

/** GALAHAD's names for its unsymmetric solvers. All select this library's sparse LU, which turns dense when it pays. */
public enum UnsymmetricSolver {
    GLS,
    MA28,
    MA33,
    MA48,
    GETR,
    /** The symmetric sibling of {@link #GETR}. GALAHAD lets a specfile give it here, so it selects the LU too. */
    SYTR;

    /** The solver with this name, in any case and with any blanks around it. */
    public static UnsymmetricSolver named(String name) {
        return Property.constantNamed(UnsymmetricSolver.class, "the solver", name);
    }
}
