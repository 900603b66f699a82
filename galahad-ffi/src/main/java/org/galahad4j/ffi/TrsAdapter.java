package org.galahad4j.ffi;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.trs.Trs;

final class TrsAdapter extends FactorizedAdapter<Trs> {
    TrsAdapter() {
        super(Trs.initialize());
    }

    @Override
    Status importH(SymmetricPattern pattern) {
        return solver.importProblem(pattern);
    }

    @Override
    Status importM(SymmetricPattern pattern) {
        return solver.importM(pattern);
    }

    @Override
    Status importA(GeneralPattern pattern) {
        return solver.importA(pattern);
    }

    @Override
    Status solve(Call call, Operands arrays) {
        return solver.solveProblem(
                call.real("radius"),
                call.real("f"),
                arrays.c(),
                arrays.h(),
                arrays.x(),
                arrays.m(),
                arrays.a(),
                arrays.y());
    }
}
