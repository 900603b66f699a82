package org.galahad4j.ffi;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.precondition.psls.Psls;
import org.jspecify.annotations.Nullable;

final class PslsAdapter extends Adapter<Psls> {
    private @Nullable SymmetricPattern pattern;
    private double[] solution = new double[0];

    PslsAdapter() {
        super(Psls.initialize());
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "import" -> {
                        pattern = pattern(call, "").symmetric(call.integer("n"));
                        solution = new double[pattern.order()];
                        yield solver.importProblem(pattern);
                    }
                    case "form_preconditioner" -> solver.formPreconditioner(values(call));
                    case "form_subset_preconditioner" ->
                        solver.formSubsetPreconditioner(values(call), rows(call, "sub"));
                    case "update_preconditioner" ->
                        solver.updatePreconditioner(call.isGiven("val") ? values(call) : null, rows(call, "del"));
                    case "apply_preconditioner" -> apply(call);
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private SymmetricPattern imported() {
        return Require.after("psls_import", pattern);
    }

    private double[] values(Call call) {
        return call.values("val", "ne", imported());
    }

    private int[] rows(Call call, String name) {
        int[] rows = call.integers(name, Require.size("n_" + name, call.integer("n_" + name), 0));
        Arrays.setAll(rows, k -> rows[k] - base.first());
        return rows;
    }

    private Status apply(Call call) {
        call.dimension("n", imported().order());
        call.read("sol", solution);
        Status status = solver.applyPreconditioner(solution);
        if (status.isSuccess()) {
            call.write("sol", solution);
        }
        return status;
    }
}
