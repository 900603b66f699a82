package org.galahad4j.ffi;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** The calls of TREK and NREK, which differ only in their scalars. */
abstract class ExtendedKrylovAdapter<S extends Solver<?, ?>> extends Adapter<S> {
    private @Nullable SymmetricPattern hPattern;
    private @Nullable SymmetricPattern sPattern;

    ExtendedKrylovAdapter(S solver) {
        super(solver);
    }

    abstract Status importH(SymmetricPattern pattern);

    abstract Status importS(SymmetricPattern pattern);

    abstract Status solve(Call call, double[] hValues, double[] c, double[] x, double @Nullable [] sValues);

    @Override
    final int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "import" -> {
                        sPattern = null;
                        hPattern = pattern(call, "H_").symmetric(call.integer("n"));
                        yield importH(hPattern);
                    }
                    case "s_import" -> {
                        sPattern = pattern(call, "S_").symmetric(order(call));
                        yield importS(sPattern);
                    }
                    case "solve_problem" -> solveProblem(call);
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private SymmetricPattern imported(Call call) {
        return Require.after(call.signature().packageName + "_import", hPattern);
    }

    private int order(Call call) {
        return call.dimension("n", imported(call).order());
    }

    /** The caller's x is read too, so that a solve that fails before its first iterate leaves it as it was. */
    private Status solveProblem(Call call) {
        double[] x = call.reals("x", order(call));
        double[] sValues = sPattern != null && call.isGiven("S_val") ? call.values("S_val", "S_ne", sPattern) : null;
        Status status =
                solve(call, call.values("H_val", "H_ne", imported(call)), call.reals("c", x.length), x, sValues);
        call.write("x", x);
        return status;
    }
}
