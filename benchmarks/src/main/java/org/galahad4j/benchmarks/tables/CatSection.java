package org.galahad4j.benchmarks.tables;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.MinimizerInform;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.arc.ArcControl;
import org.galahad4j.nonlinear.cat.Cat;
import org.galahad4j.nonlinear.cat.CatControl;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.nonlinear.tru.Tru;
import org.galahad4j.nonlinear.tru.TruControl;

/** CAT, ARC and TRU on the larger standard problems. The paper's figures are for CUTEst, so only a trend compares. */
final class CatSection implements Section {
    private static final int N = 200;
    private static final int MOST_ITERATIONS = 2000;

    /** Shifted geometric means, where a failure counts as twice the limit on iterations, as in the paper. */
    private record Means(double values, double gradients, double hessians, long failures) {}

    @Override
    public void write(Sheet sheet) {
        Means cat = means(problem -> Cat.minimize(problem.problem(), problem.start(), limited(new CatControl()))
                .inform());
        Means arc = means(problem -> Arc.minimize(problem.problem(), problem.start(), limited(new ArcControl()))
                .inform());
        Means tru = means(problem -> Tru.minimize(problem.problem(), problem.start(), limited(new TruControl()))
                .inform());
        sheet.text("Shifted geometric means of the evaluations to reach ‖g‖ ≤ 1e-5, on "
                + problems().size()
                + " problems with about 200 unknowns. The published ones are for 125 problems of CUTEst, and "
                + "cannot be reproduced without them.");
        sheet.table(
                "solver",
                "values",
                "published",
                "gradients",
                "published",
                "Hessians",
                "published",
                "failures",
                "published");
        sheet.uncheckedRow("CAT", cat.values, 132.7, cat.gradients, 101.6, cat.hessians, 93.1, cat.failures, 19);
        sheet.uncheckedRow("ARC", arc.values, 249.8, arc.gradients, 210.3, arc.hessians, 192.8, arc.failures, 26);
        sheet.uncheckedRow("TRU", tru.values, 172.5, tru.gradients, 150.9, tru.hessians, 132.8, tru.failures, 21);
        sheet.text("The trend must hold: CAT takes fewer evaluations than TRU.");
        sheet.table("evaluations", "CAT over TRU", "published");
        sheet.row(cat.values < tru.values, "values", cat.values / tru.values, 132.7 / 172.5);
        sheet.row(cat.gradients < tru.gradients, "gradients", cat.gradients / tru.gradients, 101.6 / 150.9);
        sheet.row(cat.hessians < tru.hessians, "Hessians", cat.hessians / tru.hessians, 93.1 / 132.8);
    }

    private static List<StandardProblem> problems() {
        return List.of(
                StandardProblems.extendedRosenbrock(N),
                StandardProblems.chainedRosenbrock(N),
                StandardProblems.extendedPowell(N),
                StandardProblems.boundaryValue(N),
                StandardProblems.broydenTridiagonal(N),
                StandardProblems.broydenBanded(N),
                StandardProblems.arwhead(N),
                StandardProblems.box(N),
                StandardProblems.cosine(N),
                StandardProblems.scosine(N),
                StandardProblems.noncvxun(N),
                StandardProblems.dixmaanb(N + 1),
                StandardProblems.dixmaanf(N + 1),
                StandardProblems.dixmaanj(N + 1),
                StandardProblems.fminsurf(14));
    }

    private static <C extends MinimizerControl> C limited(C control) {
        control.aliveUnit = 0;
        control.maxit = MOST_ITERATIONS;
        control.stopGAbsolute = 1e-5;
        control.stopGRelative = 0;
        return control;
    }

    private static Means means(Function<StandardProblem, MinimizerInform> solve) {
        List<MinimizerInform> runs = problems().stream().map(solve).toList();
        return new Means(
                mean(runs, run -> run.fEval),
                mean(runs, run -> run.gEval),
                mean(runs, run -> run.hEval),
                runs.stream().filter(run -> !run.status.isSuccess()).count());
    }

    private static double mean(List<MinimizerInform> runs, ToDoubleFunction<MinimizerInform> count) {
        return Math.expm1(runs.stream()
                .mapToDouble(run -> Math.log1p(run.status.isSuccess() ? count.applyAsDouble(run) : 2 * MOST_ITERATIONS))
                .average()
                .orElseThrow());
    }
}
