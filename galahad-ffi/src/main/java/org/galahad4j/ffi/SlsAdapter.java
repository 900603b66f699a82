package org.galahad4j.ffi;

import java.util.function.Function;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Part;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

final class SlsAdapter extends Adapter<Sls> {
    private @Nullable SymmetricPattern pattern;

    SlsAdapter() {
        super(Sls.initialize());
    }

    @Override
    void initialize(Call call) {
        solver.useSolver(LinearSolver.named(call.text("solver")));
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "analyse_matrix" -> {
                        pattern = pattern(call, "").symmetric(call.integer("n"));
                        yield solver.analyseMatrix(pattern);
                    }
                    case "factorize_matrix" -> solver.factorizeMatrix(call.values("val", "ne", analysed()));
                    case "solve_system" -> solve(call, solver::solveSystem);
                    case "partial_solve_system" ->
                        solve(call, sol -> solver.partialSolveSystem(Part.named(call.text("part")), sol));
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private SymmetricPattern analysed() {
        return Require.after("sls_analyse_matrix", pattern);
    }

    private Status solve(Call call, Function<double[], Status> step) {
        double[] sol = call.reals("sol", call.dimension("n", analysed().order()));
        Status status = step.apply(sol);
        call.write("sol", sol);
        return status;
    }
}
