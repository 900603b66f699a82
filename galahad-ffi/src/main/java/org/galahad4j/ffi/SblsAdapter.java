package org.galahad4j.ffi;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.sbls.Preconditioner;
import org.galahad4j.linear.sbls.Sbls;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

final class SblsAdapter extends Adapter<Sbls> {
    private record Patterns(
            SymmetricPattern h, GeneralPattern a, @Nullable SymmetricPattern c) {}

    private @Nullable Patterns patterns;

    SblsAdapter() {
        super(Sbls.initialize());
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "import" -> importProblem(call);
                    case "factorize_matrix" -> factorize(call, Require.after("sbls_import", patterns));
                    case "solve_system" ->
                        solve(call, Require.after("sbls_import", patterns).a());
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private Status importProblem(Call call) {
        int n = call.integer("n");
        int m = call.integer("m");
        patterns = new Patterns(
                pattern(call, "H_").symmetric(n),
                pattern(call, "A_").general(m, n),
                m == 0 ? null : pattern(call, "C_").symmetric(m));
        return solver.importProblem(patterns.h(), patterns.a(), patterns.c());
    }

    private Status factorize(Call call, Patterns imported) {
        int n = call.dimension("n", imported.h().order());
        boolean readsD = call.isGiven("D") && solver.control().preconditioner == Preconditioner.GIVEN_DIAGONAL;
        return solver.factorizeMatrix(
                call.values("H_val", "h_ne", imported.h()),
                call.values("A_val", "a_ne", imported.a()),
                imported.c() == null ? new double[0] : call.values("C_val", "c_ne", imported.c()),
                readsD ? call.reals("D", n) : null);
    }

    private Status solve(Call call, GeneralPattern a) {
        double[] sol = call.reals("sol", call.dimension("n", a.columns()) + call.dimension("m", a.rows()));
        Status status = solver.solveSystem(sol);
        call.write("sol", sol);
        return status;
    }
}
