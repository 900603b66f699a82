package org.galahad4j.nonlinear.ugo;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.galahad4j.foundation.Status;
import org.galahad4j.testing.Checks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lifecycle, the controls and the statuses, on the manual's x^2 cos 10x. */
class UgoTest {
    private static final DoubleFunction<UgoValues> EXAMPLE =
            Jet.function(x -> x.pow(2).times(x.times(10).cos()));

    private final UgoControl control = new UgoControl();
    private Path alive;

    @BeforeEach
    void keepTheAliveFileApart(@TempDir Path folder) {
        alive = folder.resolve("ALIVE.d");
        control.aliveFile = alive.toString();
    }

    private UgoResult solve() {
        return Ugo.solve(-1, 2, EXAMPLE, control);
    }

    @Test
    void theManualsExampleHasItsPrintedValues() {
        UgoResult result = solve();
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(1.583361, result.x(), 5e-7);
        assertEquals(-2.487269, result.values().f(), 5e-7);
        assertEquals(0, result.values().g(), control.smallG);
        assertEquals(result.inform().iter, result.inform().hEval);
        assertFalse(Files.exists(alive));
    }

    @Test
    void reverseCommunicationTakesTheSameSteps() {
        control.secondDerivativeAvailable = false;
        UgoResult direct = solve();
        try (Ugo ugo = Ugo.initialize(control)) {
            ugo.importProblem(-1, 2);
            for (UgoRequest request = ugo.startReverse(); request != UgoRequest.DONE; ) {
                assertEquals(UgoRequest.FIRST_DERIVATIVE, request);
                request = ugo.solveReverse(EXAMPLE.apply(ugo.x()));
            }
            assertEquals(direct.x(), ugo.x());
            assertEquals(direct.inform().gEval, ugo.information().gEval);
            assertEquals(0, ugo.information().hEval);
        }
    }

    @Test
    void aLimitLeavesTheBestPointSoFar() {
        control.maxit = 5;
        UgoResult result = solve();
        assertEquals(Status.ITERATION_LIMIT, result.status());
        assertEquals(5, result.inform().fEval);
        assertEquals(EXAMPLE.apply(result.x()), result.values());
        assertAtMost(EXAMPLE.apply(-1).f(), result.values().f(), "the best value");
        assertTrue(result.inform().dxBest > 0.5);
        control.clockTimeLimit = 0;
        assertEquals(Status.TIME_LIMIT, solve().status());
        control.clockTimeLimit = -1;
        control.cpuTimeLimit = 0;
        assertEquals(Status.TIME_LIMIT, solve().status());
    }

    @Test
    void aSufficientValueEndsTheSearch() {
        control.objSufficient = -1;
        UgoResult result = solve();
        assertEquals(Status.UNBOUNDED, result.status());
        assertAtMost(-1, result.values().f(), "the value");
    }

    @Test
    void refinementFollowsItsControls() {
        control.stopLength = 0.05;
        control.smallG = 1e-11;
        assertAtMost(1e-11, Math.abs(solve().values().g()), "the refined slope");
        control.refineWithNewton = 0;
        assertTrue(Math.abs(solve().values().g()) > 1e-6);
    }

    @Test
    void moreReliabilityCostsMoreEvaluations() {
        int usual = solve().inform().fEval;
        control.reliabilityParameter = 20;
        assertTrue(solve().inform().fEval > usual);
    }

    @Test
    void removingTheAliveFileStopsTheSolve() {
        UgoResult result =
                Ugo.solve(-1, 2, x -> alive.toFile().delete() ? EXAMPLE.apply(x) : UgoValues.UNDEFINED, control);
        assertEquals(Status.STOPPED_BY_USER, result.status());
        assertEquals(-1, result.x());
    }

    @Test
    void aFunctionThatIsNowhereDefinedFails() {
        assertEquals(
                Status.EVALUATION_FAILED,
                Ugo.solve(-1, 2, _ -> UgoValues.UNDEFINED, control).status());
    }

    @Test
    void printingKeepsToItsIterations() {
        List<String> lines = Checks.printedLines(control);
        control.printLevel = 1;
        control.startPrint = 3;
        control.stopPrint = 8;
        control.printGap = 2;
        solve();
        assertEquals(
                List.of("iter", "3", "5", "7", "UGO:"),
                lines.stream().map(line -> line.strip().split(" ", 2)[0]).toList());
        control.printLevel = 3;
        solve();
        assertContains("open:", String.join("\n", lines));
        assertContains("from x", String.join("\n", lines));
    }

    @Test
    void mistakesAreRefusedAndTheSolverStaysUsable() {
        try (Ugo ugo = Ugo.initialize(control)) {
            assertRefused(Status.CALL_ORDER, "import", ugo::startReverse);
            assertRefused("upper bound is NaN", () -> ugo.importProblem(0, Double.NaN));
            ugo.importProblem(2, -1);
            assertRefused(Status.BAD_BOUNDS, "exceeds", () -> ugo.solveDirect(EXAMPLE));
            ugo.importProblem(-1, 2);
            assertRefused(Status.CALL_ORDER, "start", () -> ugo.solveReverse(UgoValues.UNDEFINED));
            assertThrows(
                    ArithmeticException.class,
                    () -> ugo.solveDirect(_ -> {
                        throw new ArithmeticException();
                    }));
            assertFalse(Files.exists(alive));
            assertEquals(Status.SUCCESS, ugo.solveDirect(EXAMPLE));
        }
    }
}
