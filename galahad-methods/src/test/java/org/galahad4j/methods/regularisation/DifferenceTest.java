package org.galahad4j.methods.regularisation;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static final StandardProblem ROSENBROCK = StandardProblems.chainedRosenbrock(3);

    private static DifferenceControl coarse() {
        DifferenceControl control = new DifferenceControl();
        control.initialInterval = 0.1;
        control.intervalDecrease = 0.5;
        control.gradientErrorConstant = 1e-9;
        return control;
    }

    /** Checks each iteration, and counts the accepted ones. */
    private static final class Invariants implements IterationListener {
        private final RegularisedMinimizer<DifferenceControl> solver;
        private final double floor;
        private double interval = 1;
        private double gradientNorm = Double.POSITIVE_INFINITY;
        private int accepted;

        Invariants(RegularisedMinimizer<DifferenceControl> solver, double floor) {
            this.solver = solver;
            this.floor = floor;
            solver.setListener(this);
        }

        @Override
        public boolean proceed(Iteration step) {
            double now = solver.information().interval;
            assertAtMost(interval, now, "the interval");
            assertAtMost(Math.max(floor, step.stepNorm()), now, "the interval against the step");
            if (solver instanceof ArcDfo && now == interval) {
                assertAtMost(Math.max(floor, gradientNorm), now, "the interval against the gradient");
            }
            assertAtMost(
                    step.predictedDecrease() * (1 + 1e-9),
                    step.size() * Math.pow(step.stepNorm(), 3) / 6,
                    "the promised decrease");
            interval = now;
            gradientNorm = Dense.norm(step.gradient());
            accepted += step.accepted() ? 1 : 0;
            return true;
        }
    }

    @Test
    void gradientDifferencesKeepTheirInvariantsAndCosts() {
        int[] calls = {0};
        Problem problem = Problem.of(ROSENBROCK::value, (x, g) -> {
            calls[0]++;
            ROSENBROCK.gradient(x, g);
        });
        ArcFdh solver = ArcFdh.initialize(coarse());
        Invariants invariants = new Invariants(solver, 0x1p-26);
        assertEquals(Status.SUCCESS, solver.solve(problem, ROSENBROCK.start()));
        RegularisationInform inform = solver.information();
        assertTrue(inform.intervalReductions > 0);
        assertEquals(1 + 4 * invariants.accepted + 3 * inform.intervalReductions, calls[0]);
        assertEquals(calls[0], inform.gEval);
        assertEquals(inform.iter + 1, inform.fEval);
    }

    @Test
    void valueDifferencesKeepTheirInvariantsAndCosts() {
        int[] calls = {0};
        ArcDfo solver = ArcDfo.initialize(coarse());
        Invariants invariants = new Invariants(solver, 6e-6);
        double[] x = ROSENBROCK.start();
        assertEquals(
                Status.SUCCESS,
                solver.solve(
                        point -> {
                            calls[0]++;
                            return ROSENBROCK.value(point);
                        },
                        x));
        RegularisationInform inform = solver.information();
        assertAtMost(1e-5, Dense.norm(Functions.gradient(ROSENBROCK.problem(), x)), "the true gradient");
        assertEquals(1 + invariants.accepted + inform.intervalReductions, inform.gEval);
        assertEquals(calls[0], inform.fEval);
        // A gradient, a Hessian and a check of the error each take six values here.
        int checks = calls[0] - (inform.iter + 1) - 6 * (inform.gEval + inform.hEval);
        assertTrue(checks > 0 && checks % 6 == 0 && checks <= 6 * 3, "values left for checks: " + checks);
    }

    @Test
    void bothFollowTheExactMethodOnAQuadratic() {
        Problem quadratic = Functions.separable(Functions.polynomial(0, 3, 0.5), 3);
        double[] start = {5, -7, 1};
        ArpControl exact = new ArpControl();
        DifferenceControl control = new DifferenceControl();
        exact.order = 2;
        for (int steps = 1; steps <= 4; steps++) {
            exact.maxit = steps;
            control.maxit = steps;
            double[] x = Arp.minimize(quadratic, List.of(), start, exact).x();
            assertArrayEquals(x, ArcFdh.minimize(quadratic, start, control).x(), 1e-9);
            assertArrayEquals(
                    x, ArcDfo.minimize(quadratic.objective(), start, control).x(), 1e-4);
        }
    }

    @Test
    void aTridiagonalHessianTakesThreeGradients() {
        StandardProblem chain = StandardProblems.chainedRosenbrock(30);
        DifferenceControl control = new DifferenceControl();
        control.maxit = 1;
        control.initialWeight = 100;
        var grouped = ArcFdh.minimize(chain.problem(), chain.start(), control);
        var dense = ArcFdh.minimize(Problem.of(chain::value, chain::gradient), chain.start(), control);
        assertTrue(grouped.value() < chain.value(chain.start()));
        assertArrayEquals(dense.x(), grouped.x(), 1e-9);
        assertEquals(2 + 3 * grouped.inform().hEval, grouped.inform().gEval);
    }

    @Test
    void aGradientLostInRoundingIsNoSuccess() {
        assertEquals(
                Status.ILL_CONDITIONED,
                ArcDfo.minimize(x -> 1e20 + x[0] * x[0], new double[] {1}).status());
    }

    @Test
    void mayStopAtARejectedPoint() {
        // The first step overshoots the dip at 0 and lands on the plateau.
        Problem dip = Problem.of(x -> -Math.exp(-x[0] * x[0]), (x, g) -> g[0] = 2 * x[0] * Math.exp(-x[0] * x[0]));
        DifferenceControl control = new DifferenceControl();
        control.initialWeight = 0.01;
        assertEquals(-1, ArcFdh.minimize(dip, new double[] {1}, control).value(), 1e-9);
        control.stopAtRejectedPoints = true;
        assertEquals(0, ArcFdh.minimize(dip, new double[] {1}, control).value(), 1e-9);
    }
}
