package org.galahad4j.linear.sls;

import org.galahad4j.foundation.support.Property;

/** GALAHAD's names for its symmetric solvers. Each selects a method of this library; none needs outside code. */
public enum LinearSolver {
    /** The sparse multifrontal method, as are all the names up to {@link #WSMP}. */
    SSIDS,
    SILS,
    MA27,
    MA57,
    MA77,
    MA86,
    MA97,
    MUMPS,
    PARDISO,
    MKL_PARDISO,
    PASTIX,
    WSMP,
    /** The sparse method, for positive-definite matrices only. */
    MA87,
    /** A dense factorization with pivoting. */
    SYTR,
    /** A dense factorization, for positive-definite matrices only. */
    POTR,
    /** A band factorization, for positive-definite matrices only. */
    PBTR;

    /** The solver with this name, in any case and with any blanks around it. */
    public static LinearSolver named(String name) {
        return Property.constantNamed(LinearSolver.class, "the solver", name);
    }

    /** Whether this solver never pivots, and so by default refuses a matrix that is not positive definite. */
    public boolean isDefiniteOnly() {
        return this == MA87 || this == POTR || this == PBTR;
    }
}
