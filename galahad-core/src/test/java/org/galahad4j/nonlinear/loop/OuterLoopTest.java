package org.galahad4j.nonlinear.loop;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Gradient;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.MinimizerInform;
import org.galahad4j.nonlinear.Objective;
import org.galahad4j.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The loop with the simplest method: a linear model and a quadratic regularisation, which is steepest descent. */
class OuterLoopTest {
    private static final class Linear implements Model {
        @Override
        public void moveTo(Point point) {}

        @Override
        public void step(Point from, double weight, Step step) {
            Vectors.scale(-1 / weight, from.gradient, step.s);
            step.norm = Vectors.norm(step.s);
            step.decrease = weight * step.norm * step.norm;
        }
    }

    private final MinimizerControl control = new MinimizerControl() {};
    private final MinimizerInform inform = new MinimizerInform() {};
    private final double[] x = {3, 5};
    private Objective objective = y -> y[0] - Math.log(y[0]) + 4 * y[1] * y[1];
    private Gradient gradient = (y, g) -> {
        g[0] = 1 - 1 / y[0];
        g[1] = 8 * y[1];
    };

    OuterLoopTest() {
        control.aliveUnit = 0;
        control.maxit = 1000;
    }

    private Status minimize(IterationListener listener) {
        Method method = new Method(new Linear(), new ThresholdRule("weight", 0.01, 0.1, 0.7, 0.5, 1, 2, 1e-300, 1e300));
        try {
            return new OuterLoop(2, control).minimize(method, objective, gradient, x, inform, listener);
        } catch (Failure failure) {
            return failure.status();
        }
    }

    @Test
    void descendsAndStepsBackFromWhereTheLogarithmFails() {
        List<Double> trialValues = new ArrayList<>();
        int[] accepted = {0};
        assertEquals(Status.SUCCESS, minimize(iteration -> {
            trialValues.add(iteration.trialValue());
            accepted[0] += iteration.accepted() ? 1 : 0;
            assertAtMost(iteration.originValue(), iteration.value(), "the objective");
            assertEquals(objective.value(iteration.x()), iteration.value());
            assertEquals(iteration.ratio() >= 0.1, iteration.accepted());
            return true;
        }));
        assertArrayEquals(new double[] {1, 0}, x, 2e-5);
        assertTrue(trialValues.getFirst().isNaN());
        assertEquals(
                List.of(trialValues.size(), inform.iter + 1, accepted[0] + 1),
                List.of(inform.iter, inform.fEval, inform.gEval));
        assertEquals(objective.value(x), inform.obj);
    }

    @Test
    void aFailedGradientRejectsTheStep() {
        Gradient sound = gradient;
        gradient = (y, g) -> {
            sound.evaluate(y, g);
            g[0] = inform.gEval == 2 ? Double.NaN : g[0];
        };
        assertEquals(
                Status.SUCCESS, minimize(iteration -> Double.isFinite(iteration.gradient()[0])));
        assertArrayEquals(new double[] {1, 0}, x, 2e-5);
    }

    @Test
    void nonMonotoneStepsRiseButNeverAboveTheirMemory() {
        control.nonMonotone = 5;
        List<Double> values = new ArrayList<>(List.of(objective.value(x)));
        int[] rises = {0};
        assertEquals(Status.SUCCESS, minimize(iteration -> {
            if (iteration.accepted()) {
                rises[0] += iteration.value() > values.getFirst() + 1e-6 ? 1 : 0;
                assertAtMost(values.stream().limit(5).max(Double::compare).orElseThrow(), iteration.value(), "f");
                values.addFirst(iteration.value());
            }
            return true;
        }));
        assertTrue(rises[0] > 0);
    }

    @Test
    void limitsAndTheListenerEndTheRun() {
        assertEquals(Status.STOPPED_BY_USER, minimize(iteration -> iteration.number() < 3));
        assertEquals(3, inform.iter);
        control.maxit = 5;
        assertEquals(Status.ITERATION_LIMIT, minimize(_ -> true));
        assertEquals(5, inform.iter);
        control.maxit = 1000;
        control.clockTimeLimit = 0;
        assertEquals(Status.TIME_LIMIT, minimize(_ -> true));
    }

    @Test
    void removingTheAliveFileEndsTheRun(@TempDir Path folder) {
        Path file = folder.resolve("alive");
        control.aliveUnit = 1;
        control.aliveFile = file.toString();
        assertEquals(
                Status.STOPPED_BY_USER,
                minimize(iteration -> iteration.number() < 2 || file.toFile().delete()));
        assertEquals(2, inform.iter);
        assertEquals(Status.SUCCESS, minimize(_ -> Files.exists(file)));
        assertFalse(Files.exists(file));
    }

    @Test
    void anUnboundedObjectiveIsReportedWithItsPoint() {
        objective = y -> -y[0];
        gradient = (_, g) -> g[0] = -1;
        assertEquals(Status.UNBOUNDED, minimize(_ -> true));
        assertEquals(-x[0], inform.obj);
        assertAtMost(control.objUnbounded, inform.obj, "the objective");
    }

    @Test
    void aFunctionThatFailsEverywhereElseEndsInATinyStep() {
        objective = _ -> inform.fEval == 0 ? 1 : Double.POSITIVE_INFINITY;
        assertEquals(Status.TINY_STEP, minimize(_ -> true));
        assertArrayEquals(new double[] {3, 5}, x);
    }

    @Test
    void aBadStartIsReported() {
        x[0] = -1;
        assertEquals(Status.EVALUATION_FAILED, minimize(_ -> true));
        x[0] = Double.NaN;
        assertRefused("x[0] is NaN", () -> minimize(_ -> true));
    }

    @Test
    void theChosenIterationsArePrinted() {
        List<String> lines = Checks.printedLines(control);
        control.printLevel = 1;
        control.startPrint = 2;
        control.stopPrint = 7;
        control.printGap = 2;
        assertEquals(Status.SUCCESS, minimize(_ -> true));
        assertContains("weight", lines.get(1));
        assertEquals(
                List.of("2", "4", "6", "objective"),
                lines.stream()
                        .skip(2)
                        .map(line -> line.strip().split(" ", -1)[0])
                        .toList());
    }
}
