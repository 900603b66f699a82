package org.galahad4j.ffi;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.precondition.icfs.Icfs;
import org.jspecify.annotations.Nullable;

final class IcfsAdapter extends Adapter<Icfs> {
    private double @Nullable [] solution;

    IcfsAdapter() {
        super(Icfs.initialize());
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "factorize_matrix" -> factorize(call);
                    case "solve_system" -> solve(call);
                    case "get_shift" -> {
                        Require.after("icfs_factorize_matrix", solution);
                        call.write("shift", solver.information().shift);
                        yield Status.SUCCESS;
                    }
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private Status factorize(Call call) {
        solution = null;
        int n = Require.size("n", call.integer("n"), 1);
        int[] pointers = call.integers("ptr", n + 1);
        int count = Pattern.entriesPointedAt(n, pointers, base);
        Status status = solver.factorizeMatrix(
                pointers, call.integers("row", count), call.reals("diag", n), call.reals("val", count), base);
        solution = status.isSuccess() ? new double[n] : null;
        return status;
    }

    private Status solve(Call call) {
        double[] sol = Require.after("icfs_factorize_matrix", solution);
        call.dimension("n", sol.length);
        call.read("sol", sol);
        Status status = solver.solveSystem(sol, call.logical("trans"));
        call.write("sol", sol);
        return status;
    }
}
