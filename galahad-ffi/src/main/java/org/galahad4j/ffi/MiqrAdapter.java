package org.galahad4j.ffi;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.precondition.miqr.Miqr;
import org.jspecify.annotations.Nullable;

final class MiqrAdapter extends Adapter<Miqr> {
    private @Nullable GeneralPattern pattern;
    private double[] solution = new double[0];

    MiqrAdapter() {
        super(Miqr.initialize());
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "import" -> {
                        pattern = pattern(call, "A_").general(call.integer("m"), call.integer("n"));
                        yield solver.importProblem(pattern);
                    }
                    case "form" -> solver.form(call.values("A_val", "A_ne", Require.after("miqr_import", pattern)));
                    case "apply" -> apply(call);
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private Status apply(Call call) {
        if (call.integer("n") != solver.order()) {
            throw new InvalidInputException("n is " + call.integer("n") + " but R has the order " + solver.order());
        }
        if (solution.length != solver.order()) {
            solution = new double[solver.order()];
        }
        call.read("sol", solution);
        Status status = solver.apply(solution, call.logical("trans"));
        call.write("sol", solution);
        return status;
    }
}
