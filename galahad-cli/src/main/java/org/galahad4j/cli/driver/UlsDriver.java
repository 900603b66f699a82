package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.GeneralSystem;
import org.galahad4j.linear.uls.Uls;
import org.galahad4j.linear.uls.UlsControl;
import org.galahad4j.linear.uls.UnsymmetricSolver;

/** Factorizes and solves with GETR, the one method that the Fortran library has without HSL. */
public final class UlsDriver extends Driver<GeneralSystem, UlsControl> {
    public UlsDriver() {
        super(UlsControl.class, FILL);
    }

    @Override
    Answer solve(GeneralSystem p, UlsControl control, Runnable onProduct) {
        try (Uls uls = Uls.initialize(UnsymmetricSolver.GETR, control)) {
            double[] x = new double[p.b().length];
            if (uls.factorizeMatrix(p.a()).isSuccess()) {
                uls.solveSystem(p.b(), x, p.transposed());
            }
            return Answer.of(uls.information()).with(x, Double.NaN, uls.information().entriesInFactors);
        }
    }

    @Override
    CSolver initialize() {
        return new CSolver(name(), "getr");
    }

    @Override
    Answer solve(GeneralSystem p, CSolver uls) {
        int n = p.b().length;
        MemorySegment x = uls.reals(p.b());
        // The values come between the number of entries and their indices.
        List<Object> pattern = CSolver.pattern(p.a());
        uls.begin("factorize_matrix", n, n, pattern.subList(0, 2), p.a().values(), pattern.subList(2, pattern.size()));
        uls.step("solve_system", n, n, x, p.transposed());
        CStruct inform = uls.information();
        return inform.answer().with(CSolver.read(x), Double.NaN, inform.count("entries_in_factors"));
    }
}
