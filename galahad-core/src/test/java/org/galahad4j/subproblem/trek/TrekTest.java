package org.galahad4j.subproblem.trek;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.matrix.StorageScheme;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Checks;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class TrekTest {
    private static final SymmetricPattern DIAGONAL = SymmetricPattern.diagonal(2);
    private static final double[] H = {1, 2};
    private static final double[] C = {3, 8};

    private final TrekControl control = new TrekControl();
    private final Trek trek = Trek.initialize(control);
    private final double[] x = new double[2];

    private TrekResult solveOnGrid(double radius) {
        return Trek.solve(Sparse.laplacian(0, 30, 30), Dense.randomVector(new Random(1), 900), radius, null, control);
    }

    @Test
    void theManualsExampleHasItsPrintedValues() {
        int n = 10_000;
        SymmetricMatrix h = Sparse.laplacian(0, n);
        double[] values = Arrays.stream(h.values()).map(value -> -value).toArray();
        double[] c = new double[n];
        Arrays.fill(c, 1);
        control.linearSolver = LinearSolver.PBTR;
        trek.importProblem(h.pattern());
        double radius = 10;
        for (double[] printed : new double[][] {{10, -1000, 10}, {5, -500, 20}, {2.5, -250, 40}, {1.25, -125, 80}}) {
            assertEquals(Status.SUCCESS, trek.solveProblem(values, c, radius, new double[n]));
            TrekInform inform = trek.information();
            assertEquals(printed[0], inform.xNorm, 1e-12);
            assertEquals(printed[1], inform.obj, 5e-5 * -printed[1]);
            assertEquals(printed[2], inform.multiplier, 5e-4);
            assertAtMost(12, inform.nVec, "the number of vectors");
            assertEquals(control.newRadius ? 0 : 1, inform.factorizations);
            radius = inform.nextRadius;
            control.newRadius = true;
        }
        assertEquals(PivotControl.THRESHOLD, control.slsControl.pivotControl);
    }

    @Test
    void anInteriorSolutionSuggestsARadiusThatCutsIt() {
        control.f = 1;
        TrekResult result = Trek.solve(DIAGONAL.withValues(H), C, 100, null, control);
        assertArrayEquals(new double[] {-3, -4}, result.x(), 1e-14);
        assertEquals(1 - 20.5, result.inform().obj, 1e-13);
        assertEquals(0, result.inform().multiplier);
        assertEquals(2.5, result.inform().nextRadius, 1e-14);
    }

    @Test
    void theHardCaseIsFinishedInADenseSpectrum() {
        int n = 2000;
        double leftmost = 4 * Math.pow(Math.sin(Math.PI / (2 * (n + 1))), 2) - 1;
        TrekResult result = Trek.solve(Sparse.laplacian(1, n), new double[n], 2);
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(-leftmost, result.inform().multiplier, 1e-12);
        assertEquals(2 * leftmost, result.inform().obj, 1e-12);
        assertAtMost(15, result.inform().factorizations, "the number of factorizations");
    }

    @Test
    void smallNegativeCurvatureIsFoundBesideHugeEntries() {
        TrekResult result = Trek.solve(DIAGONAL.withValues(1e14, -1e-3), new double[] {1, 0}, 10);
        assertEquals(-0.05, result.inform().obj, 1e-12);
    }

    @Test
    void aStiffProblemMeetsTheToleranceThroughARestart() {
        Random random = new Random(7);
        double[] stiffness = random.doubles(400, -3, 12)
                .map(exponent -> Math.pow(10, exponent))
                .toArray();
        SymmetricMatrix h = SymmetricPattern.diagonal(stiffness.length).withValues(stiffness);
        TrekInform inform =
                Trek.solve(h, Dense.randomVector(random, stiffness.length), 1).inform();
        assertEquals(Status.SUCCESS, inform.status);
        assertAtMost(control.stopResidual, inform.error, "the error");
        assertEquals(2, inform.factorizations);
    }

    @Test
    void aResolveWithChangedValuesAnswersForThem() {
        trek.importProblem(DIAGONAL);
        trek.solveProblem(H, C, 100, x);
        control.newRadius = true;
        trek.solveProblem(new double[] {3, 8}, C, 50, x);
        assertArrayEquals(new double[] {-1, -1}, x, 1e-14);
        double analysing = trek.information().time.analyse;
        control.newValues = true;
        trek.solveProblem(new double[] {3, 8}, C, 60, x);
        assertEquals(1, trek.information().factorizations);
        assertEquals(analysing, trek.information().time.analyse);
    }

    @Test
    void aLimitLeavesAFeasibleDescentStep() {
        control.itMax = 1;
        TrekResult stopped = solveOnGrid(30);
        assertEquals(Status.ITERATION_LIMIT, stopped.status());
        assertAtMost(30 + 1e-10, Dense.norm(stopped.x()), "the norm");
        assertTrue(stopped.inform().obj < 0);
        control.itMax = -1;
        control.eksMax = 2;
        assertEquals(Status.ITERATION_LIMIT, solveOnGrid(30).status());
        assertEquals(2, solveOnGrid(30).inform().nVec);
    }

    @Test
    void theToleranceIsMetAndPrinted() {
        control.stopResidual = 1e-13;
        control.printLevel = 2;
        List<String> lines = Checks.printedLines(control);
        assertAtMost(1e-13, solveOnGrid(30).inform().error, "the error");
        assertContains("S is positive definite", lines.get(0));
        assertContains("multiplier", lines.get(1));
        assertContains("1 factorizations", lines.getLast());
    }

    @Test
    void mistakesAreRefusedAndTheSolverStaysUsable() {
        assertRefused(Status.CALL_ORDER, "import", () -> trek.solveProblem(H, C, 1, x));
        assertRefused(
                "lies outside", () -> trek.importProblem(SymmetricPattern.coordinate(2, new int[] {2}, new int[] {0})));
        trek.importProblem(DIAGONAL);
        assertRefused("radius", () -> trek.solveProblem(H, C, 0, x));
        assertRefused("c[1] is NaN", () -> trek.solveProblem(H, new double[] {1, Double.NaN}, 1, x));
        assertRefused("order 3", () -> trek.importS(SymmetricPattern.diagonal(3)));
        trek.importS(DIAGONAL);
        assertRefused(Status.MISSING_ARGUMENT, "S_val", () -> trek.solveProblem(H, C, 1, x));
        assertRefused(Status.BAD_PRECONDITIONER, "S is not", () -> trek.solveProblem(H, C, 1, x, new double[] {1, 0}));
        trek.importS(SymmetricPattern.of(StorageScheme.IDENTITY, 2));
        control.newRadius = true;
        assertRefused(Status.CALL_ORDER, "without new_radius", () -> trek.solveProblem(H, C, 1, x));
        control.newRadius = false;
        assertEquals(Status.SUCCESS, trek.solveProblem(H, C, 1, x));
        control.newRadius = true;
        assertRefused("below 1.0", () -> trek.solveProblem(H, C, 2, x));
        assertEquals(Status.SUCCESS, trek.solveProblem(H, C, 0.5, x));
    }
}
