package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.regularisation.ArcDfo;
import org.galahad4j.methods.regularisation.ArcFdh;
import org.galahad4j.methods.regularisation.DifferenceControl;
import org.galahad4j.methods.regularisation.RegularisationInform;
import org.galahad4j.nonlinear.Problem;

/** The proved counts of ARC-FDH and ARC-DFO. */
final class ArcFiniteDifferenceSection implements Section {
    private static final int N = CosineRun.N;

    @Override
    public void write(Sheet sheet) {
        sheet.text(
                CosineRun.DESCRIPTION
                        + " The first interval is 0.5 at most, and is halved. Iterations are bounded through the largest weight seen."
                        + " The paper's totals are raised by the work that they omit: the evaluations at the start, and for ARC-DFO n values at each"
                        + " reduction, to renew the gradient. ARC-DFO also takes 2n values to check its error before it stops.");
        CosineRun.table(sheet);
        withGradients(sheet);
        withValues(sheet);
    }

    private static DifferenceControl control() {
        DifferenceControl control = new DifferenceControl();
        control.initialInterval = 0.5;
        control.intervalDecrease = 0.5;
        return control;
    }

    private static void withGradients(Sheet sheet) {
        ArcFdh solver = ArcFdh.initialize(control());
        CosineRun run = new CosineRun(solver);
        solver.solve(Problem.of(CosineRun.PROBLEM.objective(), CosineRun.PROBLEM.gradient()), CosineRun.start());
        RegularisationInform inform = solver.information();
        run.write(sheet, "ARC-FDH", solver, run.largestWeight);
        CosineRun.atMost(sheet, "ARC-FDH", "values", inform.fEval, 1 + run.iterations);
        CosineRun.atMost(
                sheet,
                "ARC-FDH",
                "gradients",
                inform.gEval,
                1 + (N + 1) * run.accepted + N * inform.intervalReductions);
    }

    private static void withValues(Sheet sheet) {
        ArcDfo solver = ArcDfo.initialize(control());
        CosineRun run = new CosineRun(solver);
        double[] x = CosineRun.start();
        solver.solve(CosineRun.PROBLEM.objective(), x);
        RegularisationInform inform = solver.information();
        run.write(sheet, "ARC-DFO", solver, run.largestWeight);
        int printed = (run.iterations - run.accepted) * (1 + 2 * N)
                + run.accepted * (N * N + 5 * N + 2) / 2
                + inform.intervalReductions * (N * N + 3 * N) / 2;
        CosineRun.atMost(sheet, "ARC-DFO", "values", inform.fEval, printed + 1 + 4 * N + N * inform.intervalReductions);
        CosineRun.atMost(
                sheet,
                "ARC-DFO",
                "true gradient",
                Vectors.norm(Arrays.stream(x).map(Math::sin).toArray()),
                CosineRun.EPSILON);
    }
}
