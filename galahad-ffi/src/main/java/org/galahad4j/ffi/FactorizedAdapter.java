package org.galahad4j.ffi;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** The calls of TRS and RQS, which differ only in the scalars of a solve. */
abstract class FactorizedAdapter<S extends Solver<?, ?>> extends Adapter<S> {
    /** The arrays of a solve. */
    record Operands(
            double[] c, double[] h, double[] x, double @Nullable [] m, double @Nullable [] a, double @Nullable [] y) {}

    private @Nullable SymmetricPattern h;
    private @Nullable SymmetricPattern m;
    private @Nullable GeneralPattern a;

    FactorizedAdapter(S solver) {
        super(solver);
    }

    abstract Status importH(SymmetricPattern pattern);

    abstract Status importM(SymmetricPattern pattern);

    abstract Status importA(GeneralPattern pattern);

    abstract Status solve(Call call, Operands arrays);

    @Override
    final int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "import" -> {
                        m = null;
                        a = null;
                        h = pattern(call, "H_").symmetric(call.integer("n"));
                        yield importH(h);
                    }
                    case "import_m" -> {
                        m = pattern(call, "M_")
                                .symmetric(call.dimension("n", imported().order()));
                        yield importM(m);
                    }
                    case "import_a" -> {
                        a = pattern(call, "A_")
                                .general(call.integer("m"), imported().order());
                        yield importA(a);
                    }
                    case "solve_problem" -> solveProblem(call);
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private SymmetricPattern imported() {
        return Require.after("import", h);
    }

    private Status solveProblem(Call call) {
        int n = call.dimension("n", imported().order());
        call.address("x");
        int rows = a != null && call.isGiven("A_val") ? call.dimension("m", a.rows()) : 0;
        double[] y = rows > 0 && call.isGiven("y") ? new double[rows] : null;
        Operands arrays = new Operands(
                call.reals("c", n),
                call.values("H_val", "H_ne", imported()),
                new double[n],
                optionalValues(call, "M", m),
                optionalValues(call, "A", a),
                y);
        Status status = solve(call, arrays);
        call.write("x", arrays.x());
        if (y != null) {
            call.write("y", y);
        }
        return status;
    }

    /** NULL leaves the matrix out, and so does a count of zero for one that was never imported. */
    private static double @Nullable [] optionalValues(Call call, String matrix, @Nullable Pattern pattern) {
        String values = matrix.concat("_val");
        String count = matrix.concat("_ne");
        if (!call.isGiven(values) || (pattern == null && call.integer(count) <= 0)) {
            return null;
        }
        return call.values(values, count, Require.after("import of ".concat(matrix), pattern));
    }
}
