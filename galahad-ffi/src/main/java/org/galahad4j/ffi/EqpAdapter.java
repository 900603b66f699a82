package org.galahad4j.ffi;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.eqp.Eqp;
import org.jspecify.annotations.Nullable;

final class EqpAdapter extends Adapter<Eqp> {
    private static final String LEAST_DISTANCE = "shifted_least_distance";

    private record Patterns(SymmetricPattern h, GeneralPattern a, boolean leastDistance) {}

    private @Nullable Patterns patterns;

    EqpAdapter() {
        super(Eqp.initialize());
    }

    @Override
    int invoke(Call call) {
        Status status =
                call.verb().equals("import") ? importProblem(call) : solve(call, Require.after("eqp_import", patterns));
        return status.code();
    }

    private Status importProblem(Call call) {
        int n = call.integer("n");
        boolean leastDistance = call.text("H_type").strip().equalsIgnoreCase(LEAST_DISTANCE);
        patterns = new Patterns(
                leastDistance
                        ? SymmetricPattern.diagonal(n)
                        : pattern(call, "H_").symmetric(n),
                pattern(call, "A_").general(call.integer("m"), n),
                leastDistance);
        return solver.importProblem(patterns.h(), patterns.a());
    }

    private Status solve(Call call, Patterns imported) {
        int n = call.dimension("n", imported.h().order());
        int m = call.dimension("m", imported.a().rows());
        double[] g = call.reals("g", n);
        double f = call.real("f");
        double[] c = call.reals("c", m);
        double[] x = call.reals("x", n);
        double[] y = call.reals("y", m);
        Status status =
                switch (call.verb()) {
                    case "solve_qp" -> solver.solveQp(hessian(call, imported), g, f, jacobian(call, imported), c, x, y);
                    case "solve_sldqp" ->
                        solver.solveSldqp(
                                call.reals("w", n), call.reals("x0", n), g, f, jacobian(call, imported), c, x, y);
                    case "resolve_qp" -> solver.resolveQp(g, f, c, x, y);
                    default -> throw call.unknownVerb();
                };
        call.write("x", x);
        call.write("y", y);
        return status;
    }

    private static double[] hessian(Call call, Patterns imported) {
        if (imported.leastDistance()) {
            throw new InvalidInputException("H was imported as " + LEAST_DISTANCE + "; call eqp_solve_sldqp");
        }
        return call.values("H_val", "h_ne", imported.h());
    }

    private static double[] jacobian(Call call, Patterns imported) {
        return call.values("A_val", "a_ne", imported.a());
    }
}
