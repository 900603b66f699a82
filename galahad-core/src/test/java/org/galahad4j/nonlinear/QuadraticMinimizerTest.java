package org.galahad4j.nonlinear;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.cat.Cat;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.nonlinear.tru.Tru;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

/** What ARC, TRU and CAT must all do. */
class QuadraticMinimizerTest {
    private static final StandardProblem CHAIN = StandardProblems.chainedRosenbrock(6);

    private static void assertSolves(QuadraticMinimizer<?, ?> solver, Problem problem, double[] start) {
        QuadraticControl control = solver.control();
        String what = solver.getClass().getSimpleName() + " " + control.model + " " + control.norm + " "
                + control.subproblemDirect;
        double[] x = start.clone();
        assertEquals(Status.SUCCESS, solver.solve(problem, x), what);
        assertArrayEquals(Minimizers.gradient(problem, x), solver.gradient(), what);
        assertAtMost(1e-4, Dense.norm(solver.gradient()), what + ": the gradient");
        assertEquals(problem.objective().value(x), solver.information().obj, what);
    }

    @Test
    void theManualsExampleHasTheValueMinusOne() {
        double[] start = {1, 1, 1};
        Problem problem = Minimizers.manualExample();
        for (MinimizerResult<?> result :
                List.of(Arc.minimize(problem, start), Tru.minimize(problem, start), Cat.minimize(problem, start))) {
            assertEquals(Status.SUCCESS, result.status());
            assertEquals(-1, result.value(), 1e-9);
            assertEquals(-4, result.x()[0] + result.x()[2], 1e-5);
        }
        assertArrayEquals(new double[] {1, 1, 1}, start);
    }

    /** From their usual starts, all methods end at another published local minimum of the three that are left out. */
    @Test
    void thePublishedOptimaAreReached() {
        Set<String> others = Set.of("freudenstein-roth", "trigonometric", "biggs-exp6");
        List<StandardProblem> problems = new ArrayList<>(Minimizers.SMALL);
        problems.addAll(List.of(
                StandardProblems.named("meyer"),
                StandardProblems.box(100),
                StandardProblems.dixmaanj(30),
                StandardProblems.fminsurf(4),
                StandardProblems.boundaryValue(10)));
        for (StandardProblem problem : problems) {
            if (!others.contains(problem.name())) {
                Tru tru = Minimizers.patient(Tru.initialize());
                tru.control().subproblemDirect = true;
                tru.control().stopGAbsolute = 1e-9;
                tru.control().stopGRelative = 1e-14;
                assertEquals(Status.SUCCESS, tru.solve(problem.problem(), problem.start()), problem.name());
                double optimum = problem.optimalValue().orElseThrow();
                assertEquals(optimum, tru.information().obj, 1e-5 * Math.abs(optimum) + 1e-13, problem.name());
            }
        }
    }

    @Test
    void everyModelConverges() {
        StandardProblem easy = StandardProblems.broydenTridiagonal(8);
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            for (HessianModel model : HessianModel.values()) {
                boolean firstOrder = model == HessianModel.ZERO || model == HessianModel.IDENTITY;
                StandardProblem problem = firstOrder ? easy : CHAIN;
                solver.control().model = model;
                for (boolean direct : new boolean[] {false, true}) {
                    solver.control().subproblemDirect = direct;
                    assertSolves(solver, problem.problem(), problem.start());
                    assertEquals(
                            model == HessianModel.EXACT || model == HessianModel.AUTOMATIC,
                            solver.information().hEval > 0);
                }
            }
        }
    }

    @Test
    void everyNormConverges() {
        int[] preconditionings = {0};
        Problem problem = CHAIN.problem().withPreconditioner((_, v, u) -> {
            preconditionings[0]++;
            Arrays.setAll(u, i -> v[i] / (i + 1));
        });
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            for (Norm norm : Norm.values()) {
                for (boolean direct : new boolean[] {false, true}) {
                    solver.control().norm = norm;
                    solver.control().subproblemDirect = direct;
                    preconditionings[0] = 0;
                    if (!direct && norm == Norm.DIAGONALISING) {
                        assertRefused(
                                Status.NOT_IMPLEMENTED,
                                "subproblem_direct",
                                () -> solver.solve(problem, CHAIN.start()));
                    } else if (!direct && norm == Norm.MUNKSGAARD) {
                        assertRefused(Status.UNKNOWN_PRECONDITIONER, "", () -> solver.solve(problem, CHAIN.start()));
                    } else {
                        assertSolves(solver, problem, CHAIN.start());
                        QuadraticInform inform = solver.information();
                        assertEquals(List.of(direct, !direct), List.of(inform.factorizations > 0, inform.cgIter > 0));
                        assertEquals(norm == Norm.USER && !direct, preconditionings[0] > 0);
                    }
                }
            }
        }
    }

    @Test
    void aProblemWithoutSecondDerivativesGetsALimitedMemoryModel() {
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            solver.control().lbfgsVectors = 4;
            assertSolves(solver, Problem.of(CHAIN::value, CHAIN::gradient), CHAIN.start());
            assertEquals(4, solver.information().lmsInform.length);
        }
    }

    @Test
    void reverseCommunicationMakesTheSameIterates() {
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            for (boolean matrix : new boolean[] {true, false}) {
                solver.control().hessianAvailable = matrix;
                double[] expected = CHAIN.start();
                solver.solve(CHAIN.problem(), expected);
                int products = solver.information().hEval;

                solver.importProblem(CHAIN.hessianPattern());
                Request request = matrix ? solver.startWithMat(CHAIN.start()) : solver.startWithoutMat(CHAIN.start());
                for (; request != Request.DONE; request = solver.resume(true)) {
                    switch (request) {
                        case OBJECTIVE -> solver.answer()[0] = CHAIN.value(solver.point());
                        case GRADIENT -> CHAIN.gradient(solver.point(), solver.answer());
                        case HESSIAN -> CHAIN.hessian(solver.point(), solver.answer());
                        default -> CHAIN.hessianProduct(solver.point(), solver.vector(), solver.answer());
                    }
                }
                assertEquals(Status.SUCCESS, solver.information().status);
                assertArrayEquals(expected, solver.point());
                assertEquals(products, solver.information().hEval);
                assertRefused(Status.BAD_INPUT_STATUS, "no request", () -> solver.resume(true));
            }
        }
    }

    @Property(seed = "7", tries = 20)
    void evaluationsThatFailAtRandomAreSteppedBackFrom(@ForAll long seed, @ForAll boolean direct) {
        Random random = new Random(seed);
        double[] start = CHAIN.start();
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            solver.control().subproblemDirect = direct;
            solver.importProblem(CHAIN.hessianPattern());
            for (Request request = solver.startWithMat(start); request != Request.DONE; ) {
                switch (request) {
                    case OBJECTIVE -> solver.answer()[0] = CHAIN.value(solver.point());
                    case GRADIENT -> CHAIN.gradient(solver.point(), solver.answer());
                    default -> CHAIN.hessian(solver.point(), solver.answer());
                }
                request = solver.resume(Arrays.equals(solver.point(), start) || random.nextInt(12) > 0);
            }
            assertEquals(Status.SUCCESS, solver.information().status);
            assertAtMost(1e-4, Dense.norm(Minimizers.gradient(CHAIN.problem(), solver.point())), "the gradient");
        }
    }

    @Test
    void failuresThatCannotBeSteppedBackFromEndTheRun() {
        Problem firstOrder = Problem.of(CHAIN::value, CHAIN::gradient);
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            assertEquals(
                    Status.EVALUATION_FAILED,
                    solver.solve(
                            firstOrder.withHessian(CHAIN.hessianPattern(), (_, h) -> h[1] = Double.NaN),
                            CHAIN.start()));
            assertContains("the Hessian", solver.information().message);
            assertEquals(
                    Status.EVALUATION_FAILED,
                    solver.solve(firstOrder.withHessianProduct((_, _, u) -> u[0] = Double.NaN), CHAIN.start()));
            solver.control().norm = Norm.USER;
            solver.control().subproblemDirect = false;
            assertEquals(
                    Status.BAD_PRECONDITIONER,
                    solver.solve(
                            CHAIN.problem().withPreconditioner((_, v, u) -> Arrays.setAll(u, i -> -v[i])),
                            CHAIN.start()));
        }
    }

    @Test
    void unboundedProblemsAreReported() {
        Problem cubic = Problem.of(x -> Math.pow(x[0], 3) + x[1] * x[1], (x, g) -> {
                    g[0] = 3 * x[0] * x[0];
                    g[1] = 2 * x[1];
                })
                .withHessian(SymmetricPattern.diagonal(2), (x, h) -> {
                    h[0] = 6 * x[0];
                    h[1] = 2;
                });
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            solver.control().objUnbounded = -1e15;
            for (boolean direct : new boolean[] {false, true}) {
                solver.control().subproblemDirect = direct;
                double[] x = {-1, 1};
                assertEquals(Status.UNBOUNDED, solver.solve(cubic, x));
                assertAtMost(-1e15, cubic.objective().value(x), "the objective");
            }
        }
    }

    @Test
    void nonMonotoneRunsConverge() {
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            int[] rises = {0};
            solver.control().nonMonotone = 10;
            solver.setListener(
                    iteration -> (rises[0] += iteration.value() > iteration.originValue() + 1e-9 ? 1 : 0) >= 0);
            assertSolves(solver, CHAIN.problem(), CHAIN.start());
            assertTrue(rises[0] > 0);
        }
    }

    @Test
    void anAdvancedStartSavesDerivativesWhenTheFirstSizeIsTimid() {
        Tru tru = Minimizers.patient(Tru.initialize());
        Arc arc = Minimizers.patient(Arc.initialize());
        tru.control().initialRadius = 1e-6;
        arc.control().initialWeight = 1e14;
        for (QuadraticMinimizer<?, ?> solver : List.<QuadraticMinimizer<?, ?>>of(tru, arc)) {
            assertSolves(solver, Minimizers.manualExample(), new double[] {1, 1, 1});
            int plain = solver.information().gEval;
            solver.control().advancedStart = 20;
            assertSolves(solver, Minimizers.manualExample(), new double[] {1, 1, 1});
            assertAtMost(plain - 3, solver.information().gEval, "the number of gradients");
        }
    }

    @Test
    void aSaddleIsLeftWhenCurvatureIsTested() {
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            solver.control().stopCurvature = 1e-4;
            for (boolean direct : new boolean[] {false, true}) {
                solver.control().subproblemDirect = direct;
                assertSolves(solver, Minimizers.cosines(3), new double[] {3, 0, 2});
                assertEquals(-3, solver.information().obj, 1e-9);
            }
        }
    }

    @Test
    void anAbandonedRunDoesNotClaimSuccess() {
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            solver.importProblem(CHAIN.hessianPattern());
            assertEquals(Request.OBJECTIVE, solver.startWithMat(CHAIN.start()));
            solver.abandon();
            assertEquals(Status.STOPPED_BY_USER, solver.information().status);
            solver.setListener(_ -> {
                solver.close();
                return true;
            });
            assertEquals(Status.STOPPED_BY_USER, solver.solve(CHAIN.problem(), CHAIN.start()));
        }
    }

    @Test
    void mistakesAreRefusedAndTheSolverStaysUsable() {
        for (QuadraticMinimizer<?, ?> solver : Minimizers.all()) {
            assertRefused(Status.CALL_ORDER, "import", () -> solver.startWithMat(new double[2]));
            assertRefused("n is 0", () -> solver.importProblem(0));
            assertRefused(
                    "outside",
                    () -> solver.importProblem(SymmetricPattern.coordinate(2, new int[] {2}, new int[] {0})));
            solver.importProblem(2);
            assertRefused("absent", () -> solver.startWithMat(new double[2]));
            assertRefused("x has 2 entries", () -> solver.solve(CHAIN.problem(), new double[2]));
            assertThrows(
                    ArithmeticException.class,
                    () -> solver.solve(
                            Problem.of(
                                    _ -> {
                                        throw new ArithmeticException();
                                    },
                                    CHAIN::gradient),
                            CHAIN.start()));
            assertEquals(Request.DONE, solver.request());
            assertSolves(solver, CHAIN.problem(), CHAIN.start());
            solver.control().norm = Norm.USER;
            assertRefused(
                    Status.MISSING_ARGUMENT, "preconditioner", () -> solver.solve(CHAIN.problem(), CHAIN.start()));
            solver.close();
            assertRefused(Status.CALL_ORDER, "terminate", () -> solver.solve(CHAIN.problem(), CHAIN.start()));
        }
    }
}
