package org.galahad4j.ffi;

import java.lang.foreign.MemorySegment;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.bsc.Bsc;
import org.galahad4j.linear.bsc.EntrySink;
import org.galahad4j.matrix.GeneralPattern;
import org.jspecify.annotations.Nullable;

final class BscAdapter extends Adapter<Bsc> {
    private @Nullable GeneralPattern pattern;
    private Status imported = Status.SUCCESS;

    BscAdapter() {
        super(Bsc.initialize());
    }

    @Override
    int invoke(Call call) {
        Status status =
                switch (call.verb()) {
                    case "import" -> importProblem(call);
                    case "form_s" -> imported.isSuccess() ? form(call) : imported;
                    default -> throw call.unknownVerb();
                };
        return status.code();
    }

    private Status importProblem(Call call) {
        call.write("S_ne", 0);
        pattern = pattern(call, "A_").general(call.integer("m"), call.integer("n"));
        imported = solver.importProblem(pattern);
        if (imported.isSuccess()) {
            call.write("S_ne", solver.entries());
        }
        return imported;
    }

    private Status form(Call call) {
        GeneralPattern a = Require.after("bsc_import", pattern);
        call.dimension("m", a.rows());
        int n = call.dimension("n", a.columns());
        if (call.integer("s_ne") < solver.entries()) {
            throw new InvalidInputException(
                    "s_ne is " + call.integer("s_ne") + " but S has " + solver.entries() + " entries");
        }
        EntrySink sink = solver.entries() == 0 ? (_, _, _, _, _) -> {} : hostArrays(call);
        double[] d = call.isGiven("D") ? call.reals("D", n) : null;
        Status status = solver.formS(call.values("A_val", "a_ne", a), d, sink);
        if (status.isSuccess() && call.isGiven("S_ptr")) {
            int[] pointers = solver.pointers();
            writeIndices(call.address("S_ptr"), 0, pointers.length, pointers);
        }
        return status;
    }

    /** S may be the largest array in the process, so it is written in place and never held in Java. */
    private EntrySink hostArrays(Call call) {
        long rowAddress = call.address("S_row");
        long columnAddress = call.address("S_col");
        long valueAddress = call.address("S_val");
        return (first, count, rows, columns, values) -> {
            writeIndices(rowAddress, first, count, rows);
            writeIndices(columnAddress, first, count, columns);
            MemorySegment.copy(
                    values, 0, Memory.ALL, Memory.REAL, valueAddress + first * Memory.REAL.byteSize(), count);
        };
    }

    private void writeIndices(long address, int first, int count, int[] indices) {
        for (int k = 0, shift = base.first(); shift != 0 && k < count; k++) {
            indices[k] += shift;
        }
        MemorySegment.copy(indices, 0, Memory.ALL, Memory.INDEX, address + first * Memory.INDEX.byteSize(), count);
    }
}
