package org.galahad4j.ffi;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.trek.Trek;
import org.jspecify.annotations.Nullable;

final class TrekAdapter extends ExtendedKrylovAdapter<Trek> {
    TrekAdapter() {
        super(Trek.initialize());
    }

    @Override
    Status importH(SymmetricPattern pattern) {
        return solver.importProblem(pattern);
    }

    @Override
    Status importS(SymmetricPattern pattern) {
        return solver.importS(pattern);
    }

    @Override
    Status solve(Call call, double[] hValues, double[] c, double[] x, double @Nullable [] sValues) {
        return solver.solveProblem(hValues, c, call.real("radius"), x, sValues);
    }
}
