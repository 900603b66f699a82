package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.methods.constrained.ConstrainedProblem;
import org.galahad4j.methods.constrained.MeritInform;
import org.galahad4j.methods.constrained.QuadraticPenalty;
import org.galahad4j.methods.constrained.QuadraticPenaltyControl;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblems;

/** Both tables of the paper: the extended Rosenbrock function on the unit sphere. */
final class QuadraticPenaltySection implements Section {
    private static final double[] FIRST_PENALTIES = {1, 10, 100, 1000};
    private static final double[] FACTORS = {1.2, 1.8, 2.4, 3.0, 3.6};
    private static final int[][] PASSES = {{59, 19, 14, 11, 10}, {47, 16, 11, 9, 8}, {34, 12, 8, 7, 6}, {21, 8, 6, 5, 4}
    };
    private static final int[][] BOUNDS = {
        {131, 41, 28, 22, 19}, {119, 37, 25, 20, 17}, {106, 33, 22, 18, 16}, {93, 29, 20, 16, 14}
    };
    private static final int[][] EVALUATIONS = {
        {1604, 225146}, {1949, 269051}, {2102, 288404}, {2186, 299165}, {2225, 305735}
    };
    private static final double[] ORDERS = {2.1472, 2.1400, 2.1374, 2.1362, 2.1380};
    private static final double COUNT_TOLERANCE = 0.005;

    @Override
    public void write(Sheet sheet) {
        sheet.text("Table A: outer passes for n = 50 and ε = 1e-4, with cubic regularisation as the inner "
                + "method. The passes and their bounds must equal the published ones.");
        sheet.table("σ0", "α", "passes", "published", "bound", "published");
        double epsilon = 1e-4;
        double first = StandardProblems.extendedRosenbrock(50).value(start(50, epsilon));
        for (int i = 0; i < FIRST_PENALTIES.length; i++) {
            for (int j = 0; j < FACTORS.length; j++) {
                MeritInform inform = solve(50, epsilon, FIRST_PENALTIES[i], FACTORS[j], false);
                int bound = 1
                        + (int) (Math.log(4 * first / (FIRST_PENALTIES[i] * epsilon * epsilon)) / Math.log(FACTORS[j]));
                sheet.row(
                        inform.status.isSuccess() && inform.passes == PASSES[i][j] && bound == BOUNDS[i][j],
                        FIRST_PENALTIES[i],
                        FACTORS[j],
                        inform.passes,
                        PASSES[i][j],
                        bound,
                        BOUNDS[i][j]);
            }
        }
        writeEvaluations(sheet);
    }

    private static void writeEvaluations(Sheet sheet) {
        sheet.text("Table B: values plus gradients with steepest descent and σ0 = 1/ε², in one pass; q is log10 "
                + "of the ratio of the counts. A count may differ by 0.5%, for the order of summation.");
        sheet.table("n", "ε = 1e-2", "published", "ε = 1e-3", "published", "q", "published");
        for (int i = 0; i < EVALUATIONS.length; i++) {
            int n = 10 * (i + 1);
            int[] published = EVALUATIONS[i];
            int[] counts = new int[2];
            boolean close = true;
            for (int k = 0; k < 2; k++) {
                double epsilon = k == 0 ? 1e-2 : 1e-3;
                MeritInform inform = solve(n, epsilon, 1 / (epsilon * epsilon), 1.2, true);
                counts[k] = inform.fEval + inform.gEval;
                close &= inform.status.isSuccess()
                        && inform.passes == 1
                        && Math.abs(counts[k] - published[k]) <= COUNT_TOLERANCE * published[k];
            }
            sheet.row(
                    close,
                    n,
                    counts[0],
                    published[0],
                    counts[1],
                    published[1],
                    order(counts),
                    Sheet.digits(5, ORDERS[i]));
        }
    }

    private static String order(int[] counts) {
        return Sheet.digits(5, Math.log10((double) counts[1] / counts[0]));
    }

    private static double[] start(int n, double epsilon) {
        double[] x = new double[n];
        Arrays.fill(x, Math.sqrt((1 + epsilon / Math.sqrt(2)) / n));
        return x;
    }

    private static MeritInform solve(int n, double epsilon, double penalty, double factor, boolean steepest) {
        QuadraticPenaltyControl control = new QuadraticPenaltyControl();
        control.stopGAbsolute = control.stopViolation = epsilon;
        control.initialPenalty = penalty;
        control.penaltyIncrease = factor;
        control.steepestDescent = steepest;
        control.maxit = 1_000_000;
        Problem sphere = Problem.of(x -> Vectors.dot(x, x) - 1, (x, g) -> Vectors.scale(2, x, g))
                .withHessian(SymmetricPattern.diagonal(n), (_, h) -> Arrays.fill(h, 2));
        ConstrainedProblem problem =
                new ConstrainedProblem(StandardProblems.extendedRosenbrock(n).problem(), List.of(sphere), List.of());
        return QuadraticPenalty.minimize(problem, start(n, epsilon), control).inform();
    }
}
