package org.galahad4j.methods.regularisation;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What all the methods have in common. */
class RegularisedMinimizerTest {
    enum Kind {
        FDH,
        DFO,
        ARP,
        SOS,
        L1,
        L_INFINITY;

        RegularisedMinimizer<?> create() {
            return switch (this) {
                case FDH -> ArcFdh.initialize();
                case DFO -> ArcDfo.initialize();
                case ARP -> Arp.initialize();
                case SOS -> ArSos.initialize();
                case L1, L_INFINITY -> {
                    ArNorm solver = ArNorm.initialize();
                    solver.control().norm = StepNorm.valueOf(name());
                    yield solver;
                }
            };
        }
    }

    private static Status solve(RegularisedMinimizer<?> solver, Problem problem, HigherDerivative third, double[] x) {
        return switch (solver) {
            case ArcFdh fdh -> fdh.solve(problem, x);
            case ArcDfo dfo -> dfo.solve(problem.objective(), x);
            case Arp arp -> arp.solve(problem, List.of(third), x);
            case ArSos sos -> sos.solve(problem, third, x);
            default -> ((ArNorm) solver).solve(problem, x);
        };
    }

    private static Status solve(RegularisedMinimizer<?> solver, Functions.Term term, double... x) {
        return solve(solver, Functions.separable(term, x.length), Functions.higher(term, 3), x);
    }

    @ParameterizedTest
    @EnumSource
    void reachesKnownOptimaUnderTheWeightRule(Kind kind) {
        RegularisedMinimizer<?> solver = kind.create();
        solver.setListener(Functions.each(step -> checkWeightRule(solver.control(), step, kind == Kind.SOS)));
        for (String name : List.of("rosenbrock", "beale", "helical-valley", "bard", "kowalik-osborne")) {
            StandardProblem problem = StandardProblems.named(name);
            double[] x = problem.start();
            assertEquals(Status.SUCCESS, solve(solver, problem.problem(), problem::thirdDerivative, x), name);
            assertEquals(problem.optimalValue().orElseThrow(), problem.value(x), 1e-6, name);
            assertAtMost(1e-5, Vectors.maxNorm(Functions.gradient(problem.problem(), x)), name);
        }
    }

    private static void checkWeightRule(RegularisationControl control, Iteration step, boolean mayBeRaised) {
        assertEquals(step.ratio() >= control.etaSuccessful, step.accepted());
        double factor = !step.accepted()
                ? control.weightIncrease
                : step.ratio() >= control.etaVerySuccessful ? control.weightDecrease : 1;
        if (step.criticality() > control.stopGAbsolute) {
            assertEquals(
                    factor * step.size(),
                    mayBeRaised ? Math.min(step.nextSize(), factor * step.size()) : step.nextSize());
        }
    }

    @ParameterizedTest
    @EnumSource
    void reportsUnboundedObjectives(Kind kind) {
        assertEquals(Status.UNBOUNDED, solve(kind.create(), Functions.polynomial(0, 0, -1), 1, 2));
        RegularisedMinimizer<?> solver = kind.create();
        if (kind == Kind.SOS) {
            // Convex models keep the steps too short to reach the default limit.
            solver.control().objUnbounded = -1e4;
        }
        assertEquals(Status.UNBOUNDED, solve(solver, Functions.polynomial(0, 1), 1, 2));
        assertEquals(Status.UNBOUNDED, solve(solver, Functions.polynomial(0, 1, 0, 1), 1, 2));
    }

    @ParameterizedTest
    @EnumSource
    void stepsBackFromPointsThatCannotBeEvaluated(Kind kind) {
        Functions.Term walled = (order, t) -> t < 3.3 ? Functions.COSINE.derivative(order, t) : Double.NaN;
        RegularisedMinimizer<?> solver = kind.create();
        solver.control().initialWeight = 1e-6;
        double[] x = {1.5};
        assertEquals(Status.SUCCESS, solve(solver, walled, x));
        assertEquals(Math.PI, x[0], 1e-4);
        assertEquals(Status.EVALUATION_FAILED, solve(solver, walled, 4));
    }

    @ParameterizedTest
    @EnumSource
    void keepsItsLimitsAndStaysUsableAfterMistakes(Kind kind) {
        RegularisedMinimizer<?> solver = kind.create();
        assertRefused("x[1]", () -> solve(solver, Functions.COSINE, 1, Double.NaN));
        solver.control().weightIncrease = 1;
        assertRefused("weightIncrease", () -> solve(solver, Functions.COSINE, 1));
        solver.control().weightIncrease = 2;
        solver.control().maxit = 1;
        assertEquals(Status.ITERATION_LIMIT, solve(solver, Functions.COSINE, 1));
        solver.control().maxit = 100;
        assertEquals(Status.SUCCESS, solve(solver, Functions.COSINE, 1));
        solver.setListener(_ -> false);
        assertEquals(Status.STOPPED_BY_USER, solve(solver, Functions.COSINE, 1));
        solver.close();
        assertRefused(Status.CALL_ORDER, "terminate", () -> solve(solver, Functions.COSINE, 1));
    }

    @Test
    void refusesMissingDerivativesAndWrongSizes() {
        Problem problem = Functions.separable(Functions.COSINE, 2);
        Problem firstOrder = Problem.of(problem.objective(), problem.gradient());
        HigherDerivative third = Functions.higher(Functions.COSINE, 3);
        assertRefused(Status.MISSING_ARGUMENT, "no Hessian", () -> ArNorm.minimize(firstOrder, new double[2]));
        assertRefused(Status.MISSING_ARGUMENT, "order 3", () -> Arp.minimize(problem, List.of(), new double[2]));
        assertRefused("order 2", () -> ArcFdh.minimize(problem, new double[3]));
        assertRefused("3000", () -> ArcDfo.minimize(problem.objective(), new double[3001]));
        assertRefused("100", () -> ArSos.minimize(problem, third, new double[101]));
    }
}
