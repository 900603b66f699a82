package org.galahad4j.methods.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.problems.Jet;
import org.galahad4j.methods.problems.KnownProblem;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearStepsizeTest {
    /** A solver that checks the rule for δ at every iteration but the last, which keeps it. */
    private static NonlinearStepsize checked(double alpha, double beta, boolean regularised, Consumer<Iteration> more) {
        NonlinearStepsize solver = NonlinearStepsize.initialize();
        StepsizeControl control = solver.control();
        control.alpha = alpha;
        control.beta = beta;
        control.regularised = regularised;
        Fixtures.watch(solver, iteration -> {
            double ratio = iteration.ratio();
            double factor = ratio < control.etaSuccessful
                    ? control.shorten
                    : ratio < control.etaVerySuccessful ? control.ifAdequate : control.lengthen;
            assertTrue(iteration.nextSize() == factor * iteration.size()
                    || iteration.criticality() <= control.stopGAbsolute
                    || iteration.value() < control.objUnbounded);
            assertTrue(iteration.predictedDecrease() > 0 && iteration.value() <= iteration.originValue());
            more.accept(iteration);
        });
        return solver;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void smoothStepsKeepToTheGeneralisedRadius(double beta) {
        StandardProblem rosenbrock = StandardProblems.extendedRosenbrock(2);
        boolean cubic = beta == 0.5;
        double alpha = cubic ? 0.5 : 1;
        double[] x = rosenbrock.start();
        NonlinearStepsize solver = checked(alpha, beta, cubic, iteration -> {
            double gradient = Vectors.norm(Fixtures.gradient(rosenbrock.problem(), iteration.origin()));
            double[] h = new double[rosenbrock.hessianPattern().valueCount()];
            rosenbrock.hessian(iteration.origin(), h);
            double bound = 1
                    + Vectors.maxNorm(rosenbrock.hessianPattern().withValues(h).absoluteRowSums());
            double radius = Math.pow(iteration.size(), alpha) * Math.pow(gradient, beta);
            assertTrue(
                    iteration.predictedDecrease() >= gradient * Math.min(gradient / bound, radius) / (cubic ? 12 : 2));
            assertTrue(cubic || iteration.stepNorm() <= radius * (1 + 1e-9));
        });
        assertEquals(Status.SUCCESS, solver.solve(rosenbrock.problem(), x));
        assertArrayEquals(new double[] {1, 1}, x, 1e-4);
        assertEquals(
                Status.UNBOUNDED, checked(alpha, beta, cubic, _ -> {}).solve(Jet.problem(1, z -> z[1]), new double[1]));
    }

    @Test
    void solvesLeastSquaresAndCompositeProblems() {
        NonlinearStepsize gaussNewton = NonlinearStepsize.initialize();
        Fixtures.watch(
                gaussNewton,
                iteration -> assertTrue(iteration.stepNorm()
                        <= iteration.size() * Math.pow(2 * iteration.originValue(), 0.375) * (1 + 1e-12)));
        List<Function<double[], Status>> solves = List.of(
                x -> gaussNewton.solveLeastSquares(Fixtures.VALLEY, x),
                x -> checked(1, 1, true, _ -> {}).solveLeastSquares(Fixtures.VALLEY, x),
                x -> checked(1, 0, false, _ -> {})
                        .solveComposite(CompositeProblem.fit(FitNorm.ONE, Fixtures.VALLEY), x));
        for (Function<double[], Status> solve : solves) {
            double[] x = {-1.2, 1};
            assertEquals(Status.SUCCESS, solve.apply(x));
            assertArrayEquals(new double[] {1, 1}, x, 1e-4);
        }
    }

    /** The Pareto set of two squared distances is the segment between their centres, here (0, 0) and (2, 1). */
    @Property(seed = "3", tries = 20)
    void stopsOnTheParetoSet(@ForAll long seed) {
        double[] x = new Random(seed).doubles(2, -10, 10).toArray();
        List<Problem> objectives = List.of(
                Jet.problem(2, KnownProblem::squares),
                Jet.problem(2, z -> z[1].plus(-2).pow(2).plus(z[2].plus(-1).pow(2))));
        assertEquals(Status.SUCCESS, checked(1, 0, false, _ -> {}).solveMultiobjective(objectives, x));
        double along = Math.clamp((2 * x[0] + x[1]) / 5, 0.0, 1.0);
        assertTrue(Math.hypot(x[0] - 2 * along, x[1] - along) <= 1e-5 / 2);
    }

    @Test
    void reportsObjectivesThatAllFall() {
        List<Problem> planes = List.of(Jet.problem(2, x -> x[1]), Jet.problem(2, x -> x[1].plus(x[2])));
        assertEquals(
                Status.UNBOUNDED,
                NonlinearStepsize.multiobjective(planes, new double[2]).status());
    }
}
