package org.galahad4j.nonlinear.cat;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Minimizers;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

/** The results of Hamad and Hinder (2024), checked at every iteration. */
class CatTest {
    private static final double BETA = 0.1;
    private static final double THETA = 0.1;

    @Test
    void everyStepOnTheSmallProblemsKeepsTheInvariants() {
        for (StandardProblem problem : Minimizers.SMALL) {
            Cat cat = Minimizers.patient(Cat.initialize());
            double[] least = {Double.POSITIVE_INFINITY};
            cat.setListener(iteration -> {
                least[0] = Math.min(least[0], Dense.norm(Minimizers.gradient(problem.problem(), iteration.origin())));
                assertStep(problem.problem(), iteration, least[0], problem + " iteration " + iteration.number() + ": ");
                assertRadius(problem.problem(), iteration);
                return true;
            });
            assertEquals(Status.SUCCESS, cat.solve(problem.problem(), problem.start()), problem.name());
        }
    }

    private static void assertStep(Problem problem, Iteration iteration, double leastGradient, String where) {
        double[] g = Minimizers.gradient(problem, iteration.origin());
        double[][] h = Minimizers.hessian(problem, iteration.origin());
        double[] d = iteration.step();
        double delta = iteration.multiplier();
        double norm = Dense.norm(d);
        double[] hd = Dense.multiply(h, d);
        assertAtMost(
                0.01 * leastGradient, Dense.norm(Dense.plus(Dense.plus(g, 1, hd), delta, d)), where + "the residual");
        assertTrue(delta == 0 || norm >= 0.8 * iteration.size(), where + "complementarity");
        assertAtMost(iteration.size() * (1 + 1e-10), norm, where + "the step");
        assertAtMost(-delta / 4 * norm * norm, Dense.dot(g, d) + Dense.dot(d, hd) / 2, where + "the model");
    }

    private static void assertRadius(Problem problem, Iteration iteration) {
        double rounding = 1e-14 * Math.max(1, Math.abs(iteration.originValue()));
        assertAtMost(iteration.originValue() + rounding, iteration.value(), "the objective");
        assertTrue(iteration.accepted() || !(iteration.trialValue() <= iteration.originValue()));
        assertTrue(iteration.nextSize() >= iteration.size() / 8 && iteration.nextSize() <= 16.001 * iteration.size());
        if (iteration.ratio() >= BETA) {
            double gradient =
                    Math.min(Dense.norm(Minimizers.gradient(problem, iteration.origin())), iteration.criticality());
            assertAtMost(
                    iteration.originValue() - iteration.value() + rounding,
                    BETA * THETA / 2 * gradient * iteration.stepNorm(),
                    "the promised decrease");
        }
    }

    /** On the cosines the Hessian has Lipschitz constant 1, so short or poor steps end at small gradients. */
    @Property(seed = "6", tries = 30)
    void theGradientBoundHoldsOnTheCosines(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n) {
        Problem problem = Minimizers.cosines(n);
        Cat cat = Minimizers.patient(Cat.initialize());
        cat.setListener(iteration -> {
            assertRadius(problem, iteration);
            double norm = iteration.stepNorm();
            if (norm < 0.8 * iteration.size() || iteration.ratio() <= BETA) {
                double[] end = Dense.plus(iteration.origin(), 1, iteration.step());
                assertAtMost(
                        1.26894 * norm * norm + 1e-10, Dense.norm(Minimizers.gradient(problem, end)), "the gradient");
            }
            return true;
        });
        assertEquals(Status.SUCCESS, cat.solve(problem, Dense.randomVector(new Random(seed), n)));
        assertEquals(-n, cat.information().obj, 1e-9);
    }

    @Test
    void theIteratesDoNotDependOnTheUnitOfTheUnknowns() {
        List<double[]> plain = iterates(1);
        List<double[]> scaled = iterates(1024);
        assertEquals(plain.size(), scaled.size());
        for (int k = 0; k < plain.size(); k++) {
            assertArrayEquals(plain.get(k), scaled.get(k), 1e-7);
        }
    }

    /** The iterates on Rosenbrock's function of c x, times c. */
    private static List<double[]> iterates(double c) {
        StandardProblem base = StandardProblems.extendedRosenbrock(2);
        Problem problem = Problem.of(x -> base.value(times(c, x)), (x, g) -> {
                    base.gradient(times(c, x), g);
                    Arrays.setAll(g, i -> c * g[i]);
                })
                .withHessian(base.hessianPattern(), (x, h) -> {
                    base.hessian(times(c, x), h);
                    Arrays.setAll(h, i -> c * c * h[i]);
                });
        Cat cat = Minimizers.patient(Cat.initialize());
        cat.control().stopGAbsolute *= c;
        List<double[]> iterates = new ArrayList<>();
        cat.setListener(iteration -> iterates.add(times(c, iteration.x())));
        assertEquals(Status.SUCCESS, cat.solve(problem, times(1 / c, base.start())));
        return iterates;
    }

    private static double[] times(double c, double[] x) {
        return Arrays.stream(x).map(entry -> c * entry).toArray();
    }

    @Test
    void theFirstRadiusIsTenGradientsOverTheHessian() {
        Cat cat = Minimizers.patient(Cat.initialize());
        cat.control().maxit = 0;
        assertEquals(Status.ITERATION_LIMIT, cat.solve(Minimizers.cosines(1), new double[] {1}));
        assertEquals(10 * Math.tan(1), cat.information().radius, 1e-12);
    }

    /** The values carry a jump that the gradient knows nothing of. */
    @Test
    void aRejectedPointWithASmallGradientIsTheAnswer() {
        Problem problem = Problem.of(x -> x[0] == 1 ? -1e-3 : 0, (x, g) -> g[0] = x[0])
                .withHessian(SymmetricPattern.diagonal(1), (_, h) -> h[0] = 1);
        assertArrayEquals(
                new double[] {0}, Cat.minimize(problem, new double[] {1}).x());
    }
}
