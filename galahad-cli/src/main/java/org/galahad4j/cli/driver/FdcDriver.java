package org.galahad4j.cli.driver;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.DependentRows;
import org.galahad4j.linear.fdc.Fdc;
import org.galahad4j.linear.fdc.FdcControl;
import org.galahad4j.linear.fdc.FdcResult;
import org.galahad4j.matrix.GeneralMatrix;

/** Finds dependent rows. */
public final class FdcDriver extends Driver<DependentRows, FdcControl> {
    public FdcDriver() {
        super(FdcControl.class, FILL);
    }

    @Override
    Answer solve(DependentRows p, FdcControl control, Runnable onProduct) {
        FdcResult result = Fdc.find(p.a(), p.b(), control);
        return DependentRows.with(
                Answer.of(result.inform()), result.dependentRows(), result.inform().factorizationReal);
    }

    @Override
    Answer solve(DependentRows p, CSolver fdc) {
        int m = p.b().length;
        GeneralMatrix byRows = p.a().transpose();
        MemorySegment count = fdc.integers(1);
        MemorySegment rows = fdc.integers(m);
        CStruct inform = fdc.only(
                "find_dependent_rows",
                List.of(m, p.a().pattern().columns(), byRows.values().length),
                List.of(byRows.pattern().rowIndices(), byRows.pattern().columnStarts(), byRows.values()),
                List.of(p.b(), count, rows));
        int[] listed = Arrays.copyOf(rows.toArray(JAVA_INT), Math.clamp(count.get(JAVA_INT, 0), 0, m));
        return DependentRows.with(inform.answer(), listed, inform.count("factorization_real"));
    }
}
