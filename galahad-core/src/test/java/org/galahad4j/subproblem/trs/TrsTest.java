package org.galahad4j.subproblem.trs;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.factorized.Change;
import org.galahad4j.subproblem.factorized.DenseFactorization;
import org.galahad4j.subproblem.pencil.Box;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrsTest {
    /** The matrix of the examples in Gould, Robinson and Thorne's paper; its leftmost eigenvalue is 2 − √17. */
    private final SymmetricMatrix small = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3);

    private final double[] easy = {5, 0, 4};
    private final double[] hard = {0, 2, 0};
    private final SymmetricMatrix grid = Sparse.laplacian(1, 20, 20);
    private final double[] gridGradient = Dense.randomVector(new Random(1), 400);

    private static TrsResult solve(SymmetricMatrix h, double[] c, double radius, Consumer<TrsControl> options) {
        TrsControl control = new TrsControl();
        options.accept(control);
        return Trs.solve(h, c, radius, null, null, control);
    }

    private TrsInform solveGrid(Consumer<TrsControl> options) {
        return solve(grid, gridGradient, 30, options).inform();
    }

    private static double[] filled(int n, double value) {
        double[] vector = new double[n];
        Arrays.fill(vector, value);
        return vector;
    }

    private static SymmetricMatrix manualsHessian(int n) {
        SymmetricMatrix h = Sparse.laplacian(0, n);
        Arrays.setAll(h.values(), p -> -h.values()[p]);
        return h;
    }

    @Test
    void thePapersEasyCase() {
        TrsInform inform = Trs.solve(small, easy, 1).inform();
        assertEquals(-4.5, inform.obj, 1e-11);
        assertEquals(4, inform.multiplier, 1e-11);
        assertFalse(inform.hardCase);
        assertAtMost(3, inform.factorizations, "factorizations");
    }

    @Test
    void thePapersHardCase() {
        TrsInform inform = Trs.solve(small, hard, 1).inform();
        double pole = Math.sqrt(17) - 2;
        assertEquals(-2 / Math.sqrt(17) - pole / 2, inform.obj, 1e-11);
        assertEquals(pole, inform.multiplier, 1e-11);
        assertEquals(pole, inform.pole, 1e-11);
        assertTrue(inform.hardCase);
        assertAtMost(4, inform.factorizations, "factorizations");
    }

    @Test
    void thePapersNearlyHardCase() {
        TrsInform inform = Trs.solve(small, new double[] {0, 2, 1e-4}, 1).inform();
        assertEquals(2.123176000326642, inform.multiplier, 1e-11);
        assertAtMost(6, inform.factorizations, "factorizations");
    }

    @Test
    void theManualsExampleWithANorm() {
        int n = 10_000;
        SymmetricMatrix m = SymmetricPattern.diagonal(n).withValues(filled(n, 2));
        TrsInform inform = Trs.solve(manualsHessian(n), filled(n, 1), 10, m, null, new TrsControl())
                .inform();
        assertEquals(-706.11, 1 + inform.obj, 5e-3);
        assertEquals(7.0712, inform.multiplier, 5e-5);
    }

    @Test
    void theManualsExampleWithAConstraint() {
        GeneralMatrix a = GeneralPattern.dense(1, 10).withValues(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        TrsInform inform = Trs.solve(manualsHessian(10), filled(10, 1), 10, null, a, new TrsControl())
                .inform();
        assertEquals(-195.70, 1 + inform.obj, 5e-3);
        assertEquals(3.9226, inform.multiplier, 5e-5);
    }

    @Test
    void aDiagonalProblemNeedsNoFactorization() {
        try (Trs trs = Trs.initialize()) {
            trs.importProblem(SymmetricPattern.diagonal(3));
            trs.importM(SymmetricPattern.diagonal(3));
            trs.solveProblem(1, 0.96, hard, new double[] {1, 0, 2}, new double[3], new double[] {1, 2, 1}, null, null);
            assertEquals(0.96 - Math.sqrt(2), trs.information().obj, 1e-15);
            assertEquals(0, trs.information().factorizations);
        }
    }

    @Test
    void boxTakesAtMostThreeFactorizations() {
        SymmetricMatrix h = Box.hessian(3000);
        double[] c = Box.gradient(3000);
        TrsResult result = Trs.solve(h, c, 1);
        double[] residual =
                Dense.plus(Dense.plus(c, 1, Sparse.multiply(h, result.x())), result.inform().multiplier, result.x());
        assertAtMost(1e-10 * Dense.norm(c), Dense.norm(residual), "the residual");
        assertAtMost(1 + 1e-11, Dense.norm(result.x()), "the norm");
        assertAtMost(3, result.inform().factorizations, "factorizations");
    }

    @Test
    void aGradedMatrixKeepsItsSmallEigenvalues() {
        SymmetricMatrix h = new Sparse()
                .add(0, 0, 2e12)
                .add(1, 0, 1e12)
                .add(1, 1, 2e12)
                .add(2, 2, 1e-9)
                .add(3, 2, 2e-9)
                .add(3, 3, 1e-9)
                .symmetric(4);
        assertEquals(-0.5e-9, Trs.solve(h, new double[4], 1).inform().obj, 1e-18);
    }

    @Test
    void anUnchangedMatrixIsNotFactorizedAgainButAChangedOneIs() {
        double[] x = new double[3];
        try (Trs trs = Trs.initialize()) {
            trs.control().newH = Change.NONE;
            trs.solveProblem(1, 0, easy, small, x);
            trs.solveProblem(0.5, 0, easy, small, x);
            assertEquals(0, trs.information().factorizations);
            assertArrayEquals(Trs.solve(small, easy, 0.5).x(), x, 1e-11);
            small.values()[0] = -7;
            trs.solveProblem(0.5, 0, easy, small, x);
            assertArrayEquals(Trs.solve(small, easy, 0.5).x(), x, 1e-11);
        }
    }

    @Test
    void theAnalysisServesLaterValues() {
        try (Trs trs = Trs.initialize()) {
            trs.solveProblem(1, 0, gridGradient, grid, new double[400]);
            double analysing = trs.information().time.analyse;
            grid.values()[0] = 9;
            trs.solveProblem(1, 0, gridGradient, grid, new double[400]);
            assertTrue(analysing > 0);
            assertEquals(analysing, trs.information().time.analyse);
        }
    }

    @Test
    void lowOrderStepsAndTightTolerancesCostFactorizations() {
        int firstOrder = solveGrid(control -> control.taylorMaxDegree = 1).factorizations;
        assertTrue(solveGrid(_ -> {}).factorizations < firstOrder);
        TrsInform loose = solveGrid(control -> {
            control.taylorMaxDegree = 1;
            control.stopAbsoluteNormal = 3;
        });
        assertTrue(loose.factorizations < firstOrder);
        assertEquals(30, loose.xNorm, 3);
    }

    @Test
    void theHistoryRunsFromTheInitialMultiplierToTheAnswer() {
        TrsInform inform = solveGrid(control -> {
            control.useInitialMultiplier = true;
            control.initialMultiplier = 50;
        });
        assertEquals(50, inform.history.getFirst().lambda());
        assertEquals(inform.multiplier, inform.history.getLast().lambda());
        assertEquals(inform.xNorm, inform.history.getLast().xNorm());
        assertEquals(inform.history.size(), inform.lenHistory);
    }

    @Test
    void trueBoundsAreRespected() {
        double multiplier = solveGrid(_ -> {}).multiplier;
        TrsInform inform = solveGrid(control -> {
            control.lower = multiplier - 1e-6;
            control.upper = multiplier + 1e-6;
        });
        inform.history.forEach(point -> assertEquals(multiplier, point.lambda(), 1.001e-6));
    }

    @Test
    void theFactorizationLimitLeavesAFeasiblePoint() {
        TrsInform inform = solveGrid(control -> {
            control.maxFactorizations = 1;
            control.useInitialMultiplier = true;
            control.initialMultiplier = 50;
        });
        assertEquals(Status.ITERATION_LIMIT, inform.status);
        assertEquals(1, inform.factorizations);
        assertAtMost(30, inform.xNorm, "the norm");
        assertTrue(inform.obj < 0);
    }

    @Test
    void forceNewtonIgnoresTheRadiusOnlyForADefiniteMatrix() {
        SymmetricMatrix definite = SymmetricPattern.dense(2).withValues(2, 1, 2);
        for (DenseFactorization dense : DenseFactorization.values()) {
            Consumer<TrsControl> options = control -> {
                control.forceNewton = true;
                control.denseFactorization = dense;
            };
            TrsResult newton = solve(definite, filled(2, -30), 1, options);
            assertArrayEquals(filled(2, 10), newton.x(), 1e-13);
            assertEquals(dense != DenseFactorization.NEVER, newton.inform().denseFactorization);
            assertEquals(-4.5, solve(small, easy, 1, options).inform().obj, 1e-11);
        }
    }

    @Test
    void everySolverNameWorksAndTheControlIsLeftAlone() {
        GeneralMatrix a = new Sparse().add(0, 3, 1).add(0, 77, -1).general(1, 400);
        double free = solveGrid(_ -> {}).obj;
        double constrained =
                Trs.solve(grid, gridGradient, 30, null, a, new TrsControl()).inform().obj;
        for (LinearSolver solver :
                List.of(LinearSolver.MA57, LinearSolver.SYTR, LinearSolver.POTR, LinearSolver.PBTR)) {
            TrsControl control = new TrsControl();
            control.definiteLinearSolver = solver;
            control.symmetricLinearSolver = solver;
            assertEquals(
                    free, Trs.solve(grid, gridGradient, 30, null, null, control).inform().obj, 1e-8);
            assertEquals(
                    constrained,
                    Trs.solve(grid, gridGradient, 30, null, a, control).inform().obj,
                    1e-8);
            assertEquals(PivotControl.THRESHOLD, control.slsControl.pivotControl);
        }
    }

    @Test
    void constraintsMayLeaveOnlyTheOrigin() {
        GeneralMatrix a = GeneralPattern.dense(3, 3).withValues(1, 1, 0, 0, 1, 1, 0, 0, 1);
        TrsControl control = new TrsControl();
        TrsResult result = Trs.solve(small, easy, 1, null, a, control);
        assertArrayEquals(new double[3], result.x());
        assertArrayEquals(new double[] {-5, 5, -9}, result.y(), 1e-13);
        control.equalityProblem = true;
        assertEquals(
                Status.PRIMAL_INFEASIBLE,
                Trs.solve(small, easy, 1, null, a, control).status());
    }

    @Test
    void aNormThatIsNotDefiniteIsReportedEveryTime() {
        try (Trs trs = Trs.initialize()) {
            trs.control().newM = Change.NONE;
            for (int attempt = 0; attempt < 2; attempt++) {
                assertEquals(
                        Status.BAD_PRECONDITIONER,
                        trs.solveProblem(1, 0, easy, small, new double[3], small, null, null));
            }
        }
    }

    @Test
    void mistakesAreNamedAndLeaveTheSolverUsable() {
        double[] x = new double[3];
        double[] h = {1, 0, 2, 4, 0, 3};
        try (Trs trs = Trs.initialize()) {
            assertRefused(Status.CALL_ORDER, "import of H", () -> trs.solveProblem(1, 0, easy, h, x));
            assertRefused(
                    "outside", () -> trs.importProblem(SymmetricPattern.coordinate(3, new int[] {3}, new int[1])));
            trs.importProblem(SymmetricPattern.dense(3));
            assertRefused("M has 2 columns", () -> trs.importM(SymmetricPattern.dense(2)));
            assertRefused(Status.CALL_ORDER, "import of A", () -> trs.solveProblem(1, 0, easy, h, x, null, h, null));
            assertRefused("radius", () -> trs.solveProblem(0, 0, easy, h, x));
            assertRefused("c[1]", () -> trs.solveProblem(1, 0, new double[] {0, Double.NaN, 0}, h, x));
            assertRefused("H has 3 entries", () -> trs.solveProblem(1, 0, easy, easy, x));
            assertRefused("same array", () -> trs.solveProblem(1, 0, x, h, x));
            assertEquals(Status.SUCCESS, trs.solveProblem(1, 0, easy, h, x));
            assertArrayEquals(new double[] {-1, 0, 0}, x, 1e-11);
        }
    }

    @Test
    void progressAndTheProblemAreWrittenOnRequest(@TempDir Path folder) throws IOException {
        TrsControl control = new TrsControl();
        List<String> lines = printedLines(control);
        control.printLevel = 1;
        control.prefix = "'> '";
        control.problem = 1;
        control.problemFile = folder.resolve("problem").toString();
        Trs.solve(small, hard, 1, null, null, control);
        assertContains("> factors", lines.getFirst());
        assertContains("hard case", lines.getLast());
        assertEquals(
                List.of("3 1 4", "1.0 0.0", "2 2.0", "1 1 1.0", "3 1 4.0", "2 2 2.0", "3 3 3.0"),
                Files.readAllLines(folder.resolve("problem")));
    }
}
