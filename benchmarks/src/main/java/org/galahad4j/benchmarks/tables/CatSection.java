package org.galahad4j.benchmarks.tables;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.galahad4j.kernel.Vectors;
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

/** CAT, ARC and TRU on the larger standard problems. The paper's figures are for CUTEst, so only its bounds are checked. */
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
        sheet.text("The paper finds that CAT takes fewer evaluations than TRU. On these problems that trend "
                + (cat.gradients < tru.gradients ? "appears too." : "does NOT appear.")
                + " The ratios have no tolerance, since the two sets of problems differ.");
        sheet.table("evaluations", "CAT over TRU", "published");
        sheet.uncheckedRow("values", cat.values / tru.values, 132.7 / 172.5);
        sheet.uncheckedRow("gradients", cat.gradients / tru.gradients, 101.6 / 150.9);
        sheet.uncheckedRow("Hessians", cat.hessians / tru.hessians, 93.1 / 132.8);
        sheet.text("The paper proves that the radius never exceeds max(r1, 2 ω2 D / (β θ e)), where D is the decrease "
                + "so far and e the least gradient norm so far. The greatest ratio to that bound must be at most 1.");
        sheet.table("problem", "iterations", "radius over its bound");
        problems().forEach(problem -> checkRadius(problem, sheet));
    }

    private static void checkRadius(StandardProblem problem, Sheet sheet) {
        double[] gradient = new double[problem.start().length];
        problem.gradient(problem.start(), gradient);
        double startValue = problem.value(problem.start());
        double[] least = {Vectors.norm(gradient)};
        double[] firstRadius = {0};
        double[] worst = {0};
        try (Cat cat = Cat.initialize(limited(new CatControl()))) {
            CatControl control = cat.control();
            double factor = 2 * control.radiusIncrease / (control.etaSuccessful * control.gradientWeight);
            cat.setListener(iteration -> {
                firstRadius[0] = firstRadius[0] == 0 ? iteration.size() : firstRadius[0];
                least[0] = Math.min(least[0], iteration.criticality());
                double bound = Math.max(firstRadius[0], factor * (startValue - iteration.value()) / least[0]);
                worst[0] = Math.max(worst[0], iteration.nextSize() / bound);
                return true;
            });
            cat.solve(problem.problem(), problem.start());
            sheet.row(worst[0] <= 1, problem.name(), cat.information().iter, worst[0]);
        }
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
