package org.galahad4j.nonlinear.problems;

import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.galahad4j.nonlinear.DerivativeChecker;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

class StandardProblemsTest {
    private static final List<StandardProblem> ALL = StandardProblems.all();

    private static double[] nearStart(StandardProblem problem, Random random) {
        double[] x = problem.start();
        for (int j = 0; j < x.length; j++) {
            x[j] += 0.05 * random.nextGaussian() * (x[j] == 0 ? 1 : x[j]);
        }
        return x;
    }

    @Test
    void thereAreAtLeastThirtyWithNamesOfTheirOwn() {
        assertTrue(ALL.size() >= 30);
        assertEquals(
                ALL.size(), ALL.stream().map(StandardProblem::name).distinct().count());
        assertEquals(2, StandardProblems.named(" Rosenbrock").size());
    }

    @Test
    void derivativesAgreeWithDifferences() {
        for (StandardProblem problem : ALL) {
            if (!problem.name().equals("fminsurf")) {
                assertDerivatives(problem);
            }
        }
        assertDerivatives(StandardProblems.fminsurf(4));
        assertDerivatives(StandardProblems.box(300));
    }

    private static void assertDerivatives(StandardProblem problem) {
        assertEquals(
                List.of(),
                DerivativeChecker.check(problem.problem(), nearStart(problem, new Random(1))),
                problem.name());
    }

    /** The slope along s has the gradient H s and the third derivative along s as its Hessian. */
    @Test
    void thirdDerivativesAgreeWithDifferences() {
        Random random = new Random(2);
        for (StandardProblem problem : ALL) {
            if (problem.size() > 10) {
                continue;
            }
            double[] s = Dense.randomVector(random, problem.size());
            Problem slope = Problem.of(
                            x -> {
                                double[] gradient = new double[x.length];
                                problem.gradient(x, gradient);
                                return Dense.dot(gradient, s);
                            },
                            (x, gradient) -> problem.hessianProduct(x, s, gradient))
                    .withHessian(problem.hessianPattern(), (x, values) -> problem.thirdDerivative(x, s, values));
            assertEquals(List.of(), DerivativeChecker.check(slope, nearStart(problem, random)), problem.name());
        }
    }

    @Test
    void valuesAtTheStartAreThoseWorkedByHand() {
        Map<String, Double> values = Map.of(
                "rosenbrock",
                24.2,
                "freudenstein-roth",
                400.5,
                "beale",
                14.203125,
                "helical-valley",
                2500.0,
                "wood",
                19192.0,
                "watson",
                30.0,
                "extended-powell",
                25 * 215.0,
                "broyden-tridiagonal",
                111.0,
                "broyden-banded",
                3600.0,
                "arwhead",
                297.0);
        for (StandardProblem problem : ALL) {
            if (values.containsKey(problem.name())) {
                assertEquals(values.get(problem.name()), problem.value(problem.start()), 1e-9, problem.name());
            }
        }
    }

    @Test
    void scalableHessiansAreSparse() {
        assertEquals(4 * 1000 - 6, StandardProblems.box(1000).hessianPattern().valueCount());
        assertEquals(
                30_000,
                StandardProblems.extendedRosenbrock(20_000).hessianPattern().valueCount());
    }

    @Test
    void badSizesAndNamesAreRefused() {
        assertRefused("multiple of 2", () -> StandardProblems.extendedRosenbrock(3));
        assertRefused("at least 2", () -> StandardProblems.box(-1));
        assertRefused("at most", () -> StandardProblems.box(Integer.MAX_VALUE / 2));
        assertRefused("at most 100", () -> StandardProblems.fminsurf(101));
        assertRefused("rosenbrock", () -> StandardProblems.named("banana"));
        assertRefused("x has 3", () -> ALL.getFirst().value(new double[3]));
    }
}
