package org.galahad4j.ffi;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.fdc.Fdc;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Pattern;

final class FdcAdapter extends Adapter<Fdc> {
    FdcAdapter() {
        super(Fdc.initialize());
    }

    @Override
    int invoke(Call call) {
        if (!call.verb().equals("find_dependent_rows")) {
            throw call.unknownVerb();
        }
        call.write("n_depen", 0);
        GeneralMatrix a = matrix(call);
        int m = a.pattern().rows();
        if (m > 0) {
            call.address("depen");
        }
        Status status = solver.findDependentRows(a, call.reals("b", m));
        if (status.isSuccess() || status == Status.PRIMAL_INFEASIBLE) {
            int[] rows = Arrays.stream(solver.dependentRows())
                    .map(row -> row + base.first())
                    .toArray();
            call.write("n_depen", rows.length);
            call.write("depen", rows);
        }
        return status.code();
    }

    private GeneralMatrix matrix(Call call) {
        int m = Require.size("m", call.integer("m"), 0);
        int n = Require.size("n", call.integer("n"), 1);
        int[] pointers = m == 0 ? new int[] {base.first()} : call.integers("A_ptr", m + 1);
        int count = Pattern.entriesPointedAt(m, pointers, base);
        if (call.integer("A_ne") < count) {
            throw new InvalidInputException("A_ne is " + call.integer("A_ne") + " but A_ptr covers " + count);
        }
        GeneralMatrix a =
                new GeneralMatrix(GeneralPattern.sparseByRows(m, n, pointers, call.integers("A_col", count), base));
        a.setValues("A_val", call.reals("A_val", count));
        return a;
    }
}
