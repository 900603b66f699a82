package org.galahad4j.methods.constrained;

import org.galahad4j.methods.piecewise.Outer;

/**
 * A norm of residuals or of constraint violations. A trust region is round for the 2-norm, and a cube for the others.
 */
public enum FitNorm {
    /** The sum of the magnitudes. */
    ONE,
    /** The Euclidean norm, not squared. */
    TWO,
    /** The largest magnitude. */
    INFINITY;

    Outer outer(int twoSided) {
        return new Outer(Outer.Kind.valueOf(name()), 1, twoSided);
    }
}
