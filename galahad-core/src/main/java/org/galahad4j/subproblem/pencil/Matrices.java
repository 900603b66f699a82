package org.galahad4j.subproblem.pencil;

import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrices of one solve.
 *
 * @param a the independent constraints, or null if there are none
 */
record Matrices(SymmetricMatrix h, Metric metric, @Nullable GeneralMatrix a) {
    int order() {
        return h.order();
    }

    int constraints() {
        return a == null ? 0 : a.pattern().rows();
    }
}
