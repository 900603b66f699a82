package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Matrices that the models start from. */
final class Patterns {
    private Patterns() {}

    /** As much of {@code scale} times the identity as the pattern holds. */
    static SymmetricMatrix scaledIdentity(SymmetricPattern pattern, double scale) {
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        for (int j = 0; j < pattern.order(); j++) {
            if (pattern.hasDiagonal(j)) {
                matrix.values()[pattern.columnStarts()[j]] = scale;
            }
        }
        return matrix;
    }
}
