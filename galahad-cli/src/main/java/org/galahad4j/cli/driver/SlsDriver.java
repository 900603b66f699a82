package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.Locale;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.linear.sls.SlsInform;

/** Analyses, factorizes and solves. */
public final class SlsDriver extends Driver<LinearSystem, SlsControl> {
    private final LinearSolver method;

    public SlsDriver(LinearSolver method) {
        super(SlsControl.class, FILL);
        this.method = method;
    }

    @Override
    Answer solve(LinearSystem system, SlsControl control, Runnable onProduct) {
        try (Sls sls = Sls.initialize(method, control)) {
            if (!sls.analyseMatrix(system.a().pattern()).isSuccess()
                    || !sls.factorizeMatrix(system.a()).isSuccess()) {
                return Answer.of(sls.information());
            }
            double[] x = system.b().clone();
            sls.solveSystem(x);
            SlsInform inform = sls.information();
            return withInertia(
                    Answer.of(inform).with(x, Double.NaN, inform.entriesInFactors),
                    inform.rank,
                    inform.negativeEigenvalues);
        }
    }

    @Override
    CSolver initialize() {
        return new CSolver(name(), method.name().toLowerCase(Locale.ROOT));
    }

    @Override
    Answer solve(LinearSystem system, CSolver sls) {
        MemorySegment x = sls.reals(system.b());
        sls.begin("analyse_matrix", system.b().length, CSolver.pattern(system.a()));
        sls.step("factorize_matrix", CSolver.values(system.a()));
        sls.step("solve_system", system.b().length, x);
        CStruct inform = sls.information();
        return withInertia(
                inform.answer().with(CSolver.read(x), Double.NaN, inform.count("entries_in_factors")),
                inform.count("rank"),
                inform.count("negative_eigenvalues"));
    }

    private static Answer withInertia(Answer answer, long rank, long negative) {
        return answer.counting("rank", rank).counting("negative eigenvalues", negative);
    }
}
