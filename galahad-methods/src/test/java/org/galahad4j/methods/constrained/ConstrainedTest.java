package org.galahad4j.methods.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.methods.problems.Jet;
import org.galahad4j.methods.problems.KnownProblem;
import org.galahad4j.nonlinear.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedTest {
    private static final KnownProblem CIRCLE = KnownProblem.circle();

    /** Both penalty methods, with every norm that the problem allows. */
    private static List<ConstrainedMinimizer<?>> penaltyMethods(ConstrainedProblem problem) {
        List<ConstrainedMinimizer<?>> methods = new ArrayList<>(List.of(QuadraticPenalty.initialize()));
        for (FitNorm norm : FitNorm.values()) {
            for (boolean regularised : List.of(false, true)) {
                ExactPenalty solver = ExactPenalty.initialize();
                solver.control().norm = norm;
                solver.control().regularised = regularised;
                if (norm != FitNorm.TWO || problem.inequalities().isEmpty()) {
                    methods.add(solver);
                }
            }
        }
        return methods;
    }

    private static List<ConstrainedMinimizer<?>> targetMethods() {
        return List.of(ShortStepArc.initialize(), ShortStepDescent.initialize());
    }

    private static List<ConstrainedMinimizer<?>> allMethods(ConstrainedProblem problem) {
        return Stream.concat(penaltyMethods(problem).stream(), targetMethods().stream())
                .toList();
    }

    /** The optimum is allowed what the violation and the criticality can buy; so is complementarity. */
    private static void assertSolves(ConstrainedMinimizer<?> solver, KnownProblem known, boolean scaled) {
        double[] x = known.start();
        Status status = solver.solve(known.problem(), x);
        MeritInform inform = solver.information();
        assertEquals(Status.SUCCESS, status, solver + inform.message);
        List<Double> y = inform.multipliers;
        double scale = 1 + y.stream().mapToDouble(Math::abs).sum();
        double allowed = solver.control().stopViolation;
        assertEquals(Fixtures.value(known.problem().objective(), x), inform.obj);
        assertEquals(known.optimum(), inform.obj, 2 * scale * allowed);
        assertEquals(known.problem().constraints().size(), y.size());
        assertTrue(
                Fixtures.dualResidual(known.problem(), x, y) <= solver.control().stopGAbsolute * (scaled ? scale : 1));
        for (int i = 0; i < y.size(); i++) {
            double c = Fixtures.value(known.problem().constraints().get(i), x);
            boolean equality = i < known.problem().equalities().size();
            assertTrue(c >= -allowed && (!equality || c <= allowed));
            assertTrue(equality || (y.get(i) >= -scale * allowed && y.get(i) * c <= scale * allowed));
        }
    }

    @ParameterizedTest
    @MethodSource("org.galahad4j.methods.problems.KnownProblem#hockSchittkowski")
    void solvesHockSchittkowski(KnownProblem known) {
        penaltyMethods(known.problem()).forEach(solver -> assertSolves(solver, known, false));
        targetMethods().forEach(solver -> assertSolves(solver, known, true));
    }

    @Test
    void reportsInfeasibility() {
        KnownProblem noCircle = KnownProblem.of(
                "",
                List.of(1.0, 0.5),
                0,
                1,
                List.of(x -> x[1].plus(x[2]), x -> KnownProblem.squares(x).plus(1)));
        KnownProblem apart = KnownProblem.of(
                "",
                List.of(3.0),
                0,
                0,
                List.of(
                        x -> x[1].pow(2),
                        x -> x[1].plus(-2),
                        x -> x[1].times(-1).plus(1)));
        for (KnownProblem known : List.of(noCircle, apart)) {
            for (ConstrainedMinimizer<?> solver : allMethods(known.problem())) {
                assertEquals(Status.PRIMAL_INFEASIBLE, solver.solve(known.problem(), known.start()), solver.toString());
                assertTrue(solver.information().violation >= 0.49);
            }
        }
    }

    @Test
    void reportsUnboundedness() {
        KnownProblem line = KnownProblem.of(
                "", List.of(1.0, 0.5), 0, 1, List.of(x -> x[1].plus(x[2]), x -> x[1].minus(x[2].times(3))));
        for (ConstrainedMinimizer<?> solver : penaltyMethods(line.problem())) {
            assertEquals(Status.UNBOUNDED, solver.solve(line.problem(), line.start()), solver.toString());
        }
        for (ConstrainedMinimizer<?> solver : targetMethods()) {
            solver.control().objUnbounded = -1;
            assertEquals(Status.UNBOUNDED, solver.solve(line.problem(), line.start()));
        }
    }

    @Test
    void anUnboundedPenaltyFunctionIsNotAnUnboundedProblem() {
        KnownProblem saddle = KnownProblem.of(
                "",
                List.of(0.0, 1.0),
                -20,
                1,
                List.of(x -> x[2].pow(2).minus(x[1].pow(2).times(20)), x -> x[1].plus(-1)));
        penaltyMethods(saddle.problem()).forEach(solver -> assertSolves(solver, saddle, false));
    }

    @Test
    void needsNeitherHessiansNorConstraints() {
        UnaryOperator<Problem> firstOrder = function -> Problem.of(function.objective(), function.gradient());
        ConstrainedProblem plain = new ConstrainedProblem(
                firstOrder.apply(CIRCLE.problem().objective()),
                CIRCLE.problem().equalities().stream().map(firstOrder).toList(),
                List.of());
        KnownProblem free = KnownProblem.of("", List.of(1.0, 0.5), 0, 0, List.of(KnownProblem::squares));
        for (KnownProblem known : List.of(new KnownProblem("", plain, CIRCLE.first(), CIRCLE.optimum()), free)) {
            allMethods(known.problem()).forEach(solver -> assertSolves(solver, known, true));
        }
    }

    @Test
    void exactPenaltyStartsEachPassSteered() {
        KnownProblem steep =
                KnownProblem.of("", List.of(0.0), 100, 1, List.of(x -> x[1].times(20), x -> x[1].plus(-5)));
        ExactPenalty solver = ExactPenalty.initialize();
        // Here θ = 1 and Ψ = |ρ - 20| at the start, so 2, 4 and 8 pass the test; they are unbounded, and 16 and 32 fail
        // it.
        List<Integer> seen = Fixtures.watch(solver, _ -> {
            double rho = solver.information().penalty;
            assertTrue(Math.abs(rho - 20) >= solver.control().steering * rho);
        });
        assertSolves(solver, steep, false);
        assertFalse(seen.isEmpty());
        assertEquals(64, solver.information().penalty);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void quadraticPenaltyKeepsItsBounds(boolean steepest) {
        double epsilon = 1e-2;
        double[] start = {1, 0};
        double fall = 1 + Math.sqrt(2 * (1 + Math.sqrt(2))); // no iterate is further than √(1 + √2) from the origin
        QuadraticPenalty solver = QuadraticPenalty.initialize();
        QuadraticPenaltyControl control = solver.control();
        control.steepestDescent = steepest;
        control.stopViolation = control.stopGAbsolute = epsilon;
        control.initialPenalty = 1;
        control.penaltyIncrease = 2;
        List<Integer> seen = Fixtures.watch(solver, iteration -> {
            assertTrue(iteration.value() <= iteration.originValue() && iteration.originValue() <= 1);
            assertTrue(solver.information().penalty < 4 * 2 * fall / (epsilon * epsilon));
        });
        assertEquals(Status.SUCCESS, solver.solve(CIRCLE.problem(), start));
        assertFalse(seen.isEmpty());
        assertEquals(1 + Math.ceil(Math.log(Math.sqrt(0.5) / epsilon) / Math.log(2)), solver.information().passes);
    }

    @Test
    void targetsFallAndStayAtTheirDistance() {
        for (ConstrainedMinimizer<?> solver : targetMethods()) {
            double epsilon = solver.control().stopViolation;
            boolean cubic = solver instanceof ShortStepArc;
            List<Double> targets = new ArrayList<>();
            Fixtures.watch(solver, iteration -> {
                MeritInform now = solver.information();
                if (now.passes == 0 || (cubic && iteration.criticality() <= solver.control().stopGAbsolute)) {
                    return; // the first phase, or the cubic method's last point, which gets no target
                }
                double c = Math.abs(Fixtures.value(CIRCLE.problem().equalities().getFirst(), iteration.x()));
                double above = Fixtures.value(CIRCLE.problem().objective(), iteration.x()) - now.target;
                assertEquals(epsilon, cubic ? Math.hypot(c, above) : c + above, 1e-14);
                assertTrue(above >= 0 && (cubic || iteration.nextSize() <= iteration.size()));
                double fall = targets.isEmpty() ? 0 : targets.getLast() - now.target;
                assertTrue(fall >= 0 && fall <= 2 * epsilon + 1e-14);
                targets.add(now.target);
            });
            assertSolves(solver, CIRCLE, true);
            assertTrue(targets.size() > 50);
        }
    }

    @Test
    void shortStepArcKeepsToItsSet() {
        double[] x = CIRCLE.start();
        ShortStepArc solver = ShortStepArc.initialize();
        Fixtures.watch(solver, iteration -> assertTrue(iteration.x()[0] >= 0));
        assertEquals(
                Status.SUCCESS,
                solver.solve(CIRCLE.problem(), ConvexSet.box(new double[] {0, -9}, new double[] {9, 9}), x));
        assertArrayEquals(new double[] {0, -1}, x, 1e-2);
    }

    @Test
    void refusesBadInputAndStaysUsable() {
        ConstrainedProblem undefined = new ConstrainedProblem(
                CIRCLE.problem().objective(), List.of(Jet.problem(2, x -> x[2].log())), List.of());
        for (ConstrainedMinimizer<?> solver : allMethods(undefined)) {
            assertEquals(Status.EVALUATION_FAILED, solver.solve(undefined, CIRCLE.start()));
            assertThrows(InvalidInputException.class, () -> solver.solve(CIRCLE.problem(), new double[3]));
            assertThrows(
                    InvalidInputException.class, () -> solver.solve(CIRCLE.problem(), new double[] {Double.NaN, 0}));
            solver.control().shorten = 1;
            assertThrows(InvalidInputException.class, () -> solver.solve(CIRCLE.problem(), CIRCLE.start()));
            solver.control().shorten = 0.5;
            solver.control().maxit = 2;
            assertEquals(Status.ITERATION_LIMIT, solver.solve(CIRCLE.problem(), CIRCLE.start()));
            solver.control().maxit = 10_000;
            assertSolves(solver, CIRCLE, true);
        }
    }
}
