package org.galahad4j.cli.driver;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.SchurComplement;
import org.galahad4j.linear.bsc.Bsc;
import org.galahad4j.linear.bsc.BscControl;
import org.galahad4j.linear.bsc.BscResult;

/** Forms a Schur complement. */
public final class BscDriver extends Driver<SchurComplement, BscControl> {
    public BscDriver() {
        super(BscControl.class, "entries of S");
    }

    @Override
    Answer solve(SchurComplement p, BscControl control, Runnable onProduct) {
        BscResult s = Bsc.schurComplement(p.a(), p.d(), control);
        return SchurComplement.with(
                Answer.of(s.inform()), s.rows(), s.columns(), Arrays.copyOf(s.values(), s.entries()));
    }

    @Override
    Answer solve(SchurComplement p, CSolver bsc) {
        List<Integer> shape = List.of(p.a().pattern().rows(), p.d().length);
        MemorySegment count = bsc.integers(1);
        bsc.begin("import", shape, CSolver.pattern(p.a()), count);
        int entries = count.get(JAVA_INT, 0);
        MemorySegment rows = bsc.integers(entries);
        MemorySegment columns = bsc.integers(entries);
        MemorySegment values = bsc.reals(new double[entries]);
        bsc.step("form_s", shape, CSolver.values(p.a()), entries, rows, columns, MemorySegment.NULL, values, p.d());
        return SchurComplement.with(
                bsc.information().answer(), rows.toArray(JAVA_INT), columns.toArray(JAVA_INT), CSolver.read(values));
    }
}
