package org.galahad4j.ffi;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.uls.Uls;
import org.galahad4j.linear.uls.UnsymmetricSolver;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.jspecify.annotations.Nullable;

final class UlsAdapter extends Adapter<Uls> {
    private @Nullable GeneralPattern pattern;

    UlsAdapter() {
        super(Uls.initialize());
    }

    @Override
    void initialize(Call call) {
        solver.useSolver(UnsymmetricSolver.named(call.text("solver")));
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "factorize_matrix" -> factorize(call);
                    case "solve_system" -> solve(call, Require.after("uls_factorize_matrix", pattern));
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private Status factorize(Call call) {
        pattern = pattern(call, "").general(Require.size("m", call.integer("m"), 1), call.integer("n"));
        GeneralMatrix matrix = new GeneralMatrix(pattern);
        matrix.setValues("val", call.values("val", "ne", pattern));
        return solver.factorizeMatrix(matrix);
    }

    private Status solve(Call call, GeneralPattern factorized) {
        int m = call.dimension("m", factorized.rows());
        int n = call.dimension("n", factorized.columns());
        boolean transpose = call.logical("trans");
        double[] x = new double[transpose ? m : n];
        Status status = solver.solveSystem(call.reals("sol", transpose ? n : m), x, transpose);
        call.write("sol", x);
        return status;
    }
}
