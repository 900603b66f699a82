package org.galahad4j.ffi;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.dps.Dps;
import org.jspecify.annotations.Nullable;

final class DpsAdapter extends Adapter<Dps> {
    private @Nullable SymmetricPattern pattern;

    DpsAdapter() {
        super(Dps.initialize());
    }

    @Override
    int invoke(Call call) {
        if (call.verb().equals("import")) {
            pattern = pattern(call, "H_").symmetric(call.integer("n"));
            return solver.importProblem(pattern).code();
        }
        SymmetricPattern h = Require.after("dps_import", pattern);
        double[] c = call.reals("c", call.dimension("n", h.order()));
        double f = call.real("f");
        call.address("x");
        double[] x = new double[c.length];
        Status status =
                switch (call.verb()) {
                    case "solve_tr_problem" ->
                        solver.solveTrProblem(call.values("H_val", "ne", h), c, f, call.real("radius"), x);
                    case "solve_rq_problem" ->
                        solver.solveRqProblem(
                                call.values("H_val", "ne", h), c, f, call.real("power"), call.real("weight"), x);
                    case "resolve_tr_problem" -> solver.resolveTrProblem(c, f, call.real("radius"), x);
                    case "resolve_rq_problem" ->
                        solver.resolveRqProblem(c, f, call.real("power"), call.real("weight"), x);
                    default -> throw call.unknownVerb();
                };
        call.write("x", x);
        return status.code();
    }
}
