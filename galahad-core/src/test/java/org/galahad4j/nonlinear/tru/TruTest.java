package org.galahad4j.nonlinear.tru;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Minimizers;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

class TruTest {
    private static final StandardProblem ROSENBROCK = StandardProblems.extendedRosenbrock(2);

    private final Tru tru = Minimizers.patient(Tru.initialize());
    private final TruControl control = tru.control();

    @Test
    void everyStepIsWithinTheRadiusAndBeatsTheCauchyPoint() {
        control.norm = Norm.EUCLIDEAN;
        control.maximumRadius = 50;
        for (StandardProblem problem : Minimizers.SMALL) {
            tru.setListener(iteration -> {
                double normG = Dense.norm(Minimizers.gradient(problem.problem(), iteration.origin()));
                double normH = Minimizers.spectralNorm(Minimizers.hessian(problem.problem(), iteration.origin()));
                assertAtMost(iteration.size() * (1 + 1e-8), Dense.norm(iteration.step()), problem + ": the step");
                assertAtMost(
                        iteration.predictedDecrease() * (1 + 1e-8),
                        normG / 2 * Math.min(iteration.size(), normG / normH),
                        problem + ": the Cauchy decrease");
                assertEquals(iteration.ratio() >= control.etaSuccessful, iteration.accepted());
                assertAtMost(iteration.accepted() ? 50 : iteration.stepNorm() / 2, iteration.nextSize(), "the radius");
                assertTrue(!iteration.accepted() || iteration.nextSize() >= iteration.size());
                return true;
            });
            for (boolean direct : new boolean[] {true, false}) {
                control.subproblemDirect = direct;
                assertEquals(Status.SUCCESS, tru.solve(problem.problem(), problem.start()), problem.name());
            }
        }
    }

    @Test
    void theDiagonalNormBoundsTheScaledStep() {
        control.initialRadius = 0.5;
        tru.setListener(iteration -> {
            double[][] h = Minimizers.hessian(ROSENBROCK.problem(), iteration.origin());
            double[] s = iteration.step();
            double norm = Math.sqrt(Math.abs(h[0][0]) * s[0] * s[0] + h[1][1] * s[1] * s[1]);
            assertEquals(norm, iteration.stepNorm(), 1e-6 * norm);
            assertAtMost(iteration.size() * (1 + 1e-6), norm, "the scaled step");
            return true;
        });
        for (boolean direct : new boolean[] {true, false}) {
            control.subproblemDirect = direct;
            assertEquals(Status.SUCCESS, tru.solve(ROSENBROCK.problem(), ROSENBROCK.start()));
        }
    }

    @Test
    void theRetrospectiveRadiusGrowsOnlyIfTheNewModelExplainsTheStep() {
        control.retrospectiveTrustRegion = true;
        control.hessianAvailable = false;
        control.initialRadius = 0.01;
        int[] growths = {0};
        tru.setListener(iteration -> {
            if (iteration.nextSize() > iteration.size()) {
                double[] s = iteration.step();
                double curvature =
                        Dense.dot(s, Dense.multiply(Minimizers.hessian(ROSENBROCK.problem(), iteration.x()), s));
                double back = curvature / 2 - Dense.dot(iteration.gradient(), s);
                assertAtMost((iteration.originValue() - iteration.value()) / back, 0.9, "the threshold");
                growths[0]++;
            }
            return true;
        });
        assertEquals(Status.SUCCESS, tru.solve(ROSENBROCK.problem(), ROSENBROCK.start()));
        assertTrue(growths[0] > 0);
    }

    /** From x to 2x / 3, the Hessian of x^4 falls by 4 / 9, and lengths by 2 / 3. */
    @Test
    void aRenormalisedRadiusFollowsTheNorm() {
        Problem quartic = Problem.of(x -> Math.pow(x[0], 4), (x, g) -> g[0] = 4 * Math.pow(x[0], 3))
                .withHessian(SymmetricPattern.diagonal(1), (x, h) -> h[0] = 12 * x[0] * x[0]);
        control.renormalizeRadius = true;
        control.maxit = 1;
        for (boolean direct : new boolean[] {true, false}) {
            control.subproblemDirect = direct;
            assertEquals(Status.ITERATION_LIMIT, tru.solve(quartic, new double[] {1}));
            assertEquals(200.0 / 3, tru.information().radius, 1e-9);
        }
    }

    @Test
    void aFarQuadraticTakesTwoSteps() {
        Problem far = Problem.of(x -> (x[0] - 1e4) * (x[0] - 1e4), (x, g) -> g[0] = 2 * (x[0] - 1e4))
                .withHessianProduct((_, v, u) -> u[0] = 2 * v[0]);
        assertEquals(2, Tru.minimize(far, new double[1]).inform().iter);
    }

    @Test
    void radiiThatCouldNotShrinkAreRefused() {
        control.radiusReduce = 1;
        assertRefused("radius_reduce is 1.0", () -> tru.solve(ROSENBROCK.problem(), ROSENBROCK.start()));
    }
}
