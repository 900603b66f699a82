package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.arc.ArcControl;
import org.galahad4j.nonlinear.arc.ArcInform;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.subproblem.glrt.StoppingRule;

/** The two examples of Zhu and Chang, by ARC on GLRT. */
final class ArcLanczosSection implements Section {
    private static final int[] SIZES = {10, 500, 1000, 5000, 10_000, 20_000};
    private static final int[] ITERATIONS = {11, 17, 21, 23, 21, 21};
    private static final double[] ERRORS = {4.05e-14, 8.33e-13, 7.35e-13, 1.47e-15, 2.42e-15, 6.90e-13};
    private static final int[] TENSOR_ITERATIONS = {53, 57, 55, 56, 67, 81};
    private static final int STARTS = 10;

    @Override
    public void write(Sheet sheet) {
        sheet.text(
                "Rosenbrock's function, chained, from x = (2, …, 2). The paper gives no start and no update of the weight, so iterations are"
                        + " shown but not checked. The last value must be at most 1e-12, as all the published ones are."
                        + " The last row is the extended function, of separate pairs, from its usual start.");
        sheet.table("n", "iterations", "published", "last value", "published");
        for (int k = 0; k < SIZES.length; k++) {
            double[] start = new double[SIZES[k]];
            Arrays.fill(start, 2);
            rosenbrock(sheet, StandardProblems.chainedRosenbrock(SIZES[k]), start, ITERATIONS[k], ERRORS[k]);
        }
        StandardProblem extended = StandardProblems.extendedRosenbrock(20_000);
        rosenbrock(sheet, extended, extended.start(), "none", "none");

        sheet.text(
                "The largest Z-eigenvalue of a hypergraph's Laplacian tensor, as the best of ten random starts, must be within 1e-8."
                        + " The paper's outer method is another one, on the sphere, so its total iterations are not checked.");
        sheet.table("splits", "vertices", "eigenvalue", "published", "iterations", "published");
        for (int splits = 1; splits <= TENSOR_ITERATIONS.length; splits++) {
            tensor(sheet, splits);
        }
    }

    private static MinimizerResult<ArcInform> minimize(Problem problem, double[] start) {
        ArcControl control = new ArcControl();
        control.aliveUnit = 0;
        control.subproblemDirect = false;
        control.norm = Norm.EUCLIDEAN;
        control.maxit = 1000;
        control.stopGAbsolute = 1e-7;
        control.stopGRelative = 0;
        control.glrtControl.stoppingRule = StoppingRule.STEP_OVER_WEIGHT;
        control.glrtControl.stopRelative = 1e-4;
        control.glrtControl.itmax = 2000;
        return Arc.minimize(problem, start, control);
    }

    private static void rosenbrock(
            Sheet sheet, StandardProblem problem, double[] start, Object iterations, Object error) {
        MinimizerResult<ArcInform> result = minimize(problem.problem(), start);
        sheet.row(
                result.status().isSuccess() && result.value() <= 1e-12,
                problem.size(),
                result.inform().iter,
                iterations,
                result.value(),
                error);
    }

    private static void tensor(Sheet sheet, int splits) {
        Hypergraph graph = new Hypergraph(splits);
        Random random = new Random(splits);
        double best = 0;
        int iterations = 0;
        for (int run = 0; run < STARTS; run++) {
            double[] x = IntStream.range(0, graph.vertices())
                    .mapToDouble(_ -> random.nextGaussian())
                    .toArray();
            Vectors.scale(1 / Vectors.norm(x), x, x);
            MinimizerResult<ArcInform> result = minimize(graph.problem(), x);
            best = Math.max(best, graph.form(result.x()) / Math.pow(Vectors.norm(result.x()), 4));
            iterations += result.inform().iter;
        }
        int published = splits == 1 ? 3 : 6;
        sheet.row(
                Math.abs(best - published) <= 1e-8,
                splits,
                graph.vertices(),
                Sheet.digits(10, best),
                published,
                iterations,
                TENSOR_ITERATIONS[splits - 1]);
    }
}
