package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.methods.regularisation.HigherDerivative;
import org.galahad4j.methods.regularisation.RegularisationControl;
import org.galahad4j.methods.regularisation.RegularisationInform;
import org.galahad4j.methods.regularisation.RegularisedMinimizer;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.Problem;

/** Records a run on the sum of cosines, whose Lipschitz constants and least value are known. */
final class CosineRun implements IterationListener {
    static final int N = 5;
    static final double EPSILON = 1e-5;
    static final String DESCRIPTION =
            "The paper has no experiment. The function is the sum of cos x[i] for n = 5, from x[i] = (i + 1) / 10, with ε = 1e-5 and weights from 0.01 up.";

    static final Problem PROBLEM = Problem.of(
                    x -> Arrays.stream(x).map(Math::cos).sum(), (x, g) -> Arrays.setAll(g, i -> -Math.sin(x[i])))
            .withHessian(SymmetricPattern.diagonal(N), (x, h) -> Arrays.setAll(h, i -> -Math.cos(x[i])));

    static final HigherDerivative THIRD = (x, s, w) -> Arrays.setAll(w, i -> Math.sin(x[i]) * s[i]);

    /** The first value less the least. */
    static final double DROP = PROBLEM.objective().value(start()) + N;

    int iterations;
    int accepted;
    double largestWeight;

    /** Listens to a solver, and sets its tolerance and weights. */
    CosineRun(RegularisedMinimizer<?> solver) {
        solver.control().stopGAbsolute = EPSILON;
        solver.control().minimumWeight = 0.01;
        solver.control().initialWeight = 0.01;
        solver.setListener(this);
    }

    static double[] start() {
        return IntStream.rangeClosed(1, N).mapToDouble(i -> i / 10.0).toArray();
    }

    @Override
    public boolean proceed(Iteration iteration) {
        iterations++;
        accepted += iteration.accepted() ? 1 : 0;
        largestWeight = Math.max(largestWeight, iteration.size());
        return true;
    }

    /** Starts a table of figures that may not exceed their bounds. */
    static void table(Sheet sheet) {
        sheet.text("There is no tolerance: each run must succeed, and no figure may exceed its bound.");
        sheet.table("method", "figure", "ours", "bound");
    }

    static void atMost(Sheet sheet, String method, String figure, Number ours, Number bound) {
        sheet.row(ours.doubleValue() <= bound.doubleValue(), method, figure, ours, bound);
    }

    /** The rows that every method has, given its bound on the weight. */
    void write(Sheet sheet, String method, RegularisedMinimizer<?> solver, double weightBound) {
        RegularisationControl control = solver.control();
        RegularisationInform inform = solver.information();
        sheet.row(inform.status.isSuccess() && inform.normG <= EPSILON, method, "last gradient", inform.normG, EPSILON);
        double rises = (Math.log(weightBound / control.initialWeight) - accepted * Math.log(control.weightDecrease))
                / Math.log(control.weightIncrease);
        atMost(sheet, method, "iterations", iterations, accepted + rises);
    }
}
