package org.galahad4j.subproblem.pencil;

import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** The data of one solve, as the caller gave them: f + c'x + x'Hx / 2, the M of the norm, and Ax = 0. */
public record Problem(
        double f,
        double[] c,
        SymmetricMatrix h,
        @Nullable SymmetricMatrix m,
        @Nullable GeneralMatrix a) {}
