package org.galahad4j.linear.sls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Checks;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The controls, the statuses and the lifecycle. */
class SlsTest {
    private static final SymmetricMatrix SWAP = SymmetricPattern.dense(2).withValues(0, 1, 0);

    private static SlsResult solve(SymmetricMatrix matrix, Consumer<SlsControl> settings) {
        SlsControl control = new SlsControl();
        settings.accept(control);
        return Sls.solve(matrix, Sparse.multiply(matrix, Dense.randomVector(new Random(1), matrix.order())), control);
    }

    @Test
    void theInertiaOfAShiftedGridIsThatOfItsKnownEigenvalues() {
        int side = 40;
        double shift = 3.3;
        int below = 0;
        for (int k = 0; k < side * side; k++) {
            double angle = Math.PI / (side + 1);
            int across = k / side;
            below += 4 - 2 * Math.cos((across + 1) * angle) - 2 * Math.cos((k % side + 1) * angle) < shift ? 1 : 0;
        }
        SlsInform inform = solve(Sparse.laplacian(shift, side, side), control -> control.relativePivotTolerance = 0.5)
                .inform();
        assertEquals(below, inform.negativeEigenvalues);
        assertTrue(inform.delayedPivots > 0 && inform.twoByTwoPivots > 0);
        assertAtMost(1e-14, inform.backwardError1, "the backward error");
    }

    @Test
    void aLargeFloatingGridHasOneZeroPivot() {
        SymmetricMatrix grid = Sparse.laplacian(0, 170, 170);
        double[] sums = grid.absoluteRowSums();
        for (int j = 0; j < grid.order(); j++) {
            grid.values()[grid.pattern().columnStarts()[j]] = sums[j] - 4;
        }
        SlsResult result = solve(grid, _ -> {});
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(grid.order() - 1, result.inform().rank);
    }

    @Test
    void aSmallPivotThatIsNotRoundingErrorIsKept() {
        assertEquals(
                2,
                solve(SymmetricPattern.dense(2).withValues(1, 1, 1 + 1e-12), _ -> {})
                        .inform()
                        .rank);
        SymmetricMatrix graded = SymmetricPattern.dense(2).withValues(1e30, 1, 0);
        assertEquals(1, solve(graded, _ -> {}).inform().negativeEigenvalues);
        assertEquals(
                1,
                solve(graded, control -> control.absolutePivotTolerance = 1e-10).inform().rank);
    }

    @Test
    void eachPivotControlTreatsAnIndefiniteMatrixInItsOwnWay() {
        SymmetricMatrix quasiDefinite = SymmetricPattern.dense(2).withValues(1, 2, -1);
        assertEquals(
                Status.WRONG_INERTIA,
                solve(quasiDefinite, c -> c.pivotControl = PivotControl.DEFINITE)
                        .status());
        assertEquals(
                1,
                solve(quasiDefinite, c -> c.pivotControl = PivotControl.IN_ORDER)
                        .inform()
                        .pivotSignChanges);
        assertEquals(
                Status.FACTORIZATION_FAILED,
                solve(SWAP, c -> c.pivotControl = PivotControl.IN_ORDER).status());
        assertEquals(
                1, solve(SWAP, c -> c.pivotControl = PivotControl.MADE_DEFINITE).inform().firstModifiedPivot);
    }

    @Test
    void staticPivotsReplaceDelaysAndRefinementMendsTheAnswer() {
        SlsResult result = solve(Sparse.laplacian(4, 30, 31), control -> control.staticPivotTolerance = 1e-6);
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(0, result.inform().delayedPivots);
        assertTrue(result.inform().staticPivots > 0 && result.inform().iterativeRefinements > 0);
    }

    @Test
    void limitsToleranceAndScalingDoTheirJobs() {
        SymmetricMatrix grid = Sparse.laplacian(0, 9, 9);
        assertEquals(
                Status.REAL_SPACE_LIMIT,
                solve(grid, c -> c.maxRealFactorSize = 100).status());
        assertEquals(
                Status.INTEGER_SPACE_LIMIT,
                solve(grid, c -> c.maxIntegerFactorSize = 10).status());
        assertEquals(0.5, solve(grid, c -> c.scaling = Scaling.INFINITY_NORM).inform().maximumScalingFactor);
        assertEquals(9, solve(grid, c -> c.ordering = Ordering.BANDWIDTH).inform().semiBandwidth);
        assertEquals(0, solve(SWAP, c -> c.zeroTolerance = 2).inform().rank);
        assertTrue(solve(grid, c -> c.nodeAmalgamation = 1).inform().nodesAssemblyTree
                > solve(grid, _ -> {}).inform().nodesAssemblyTree);
    }

    @Test
    void printingAndTheMatrixFile(@TempDir Path folder) throws IOException {
        SlsControl control = new SlsControl();
        List<String> lines = Checks.printedLines(control);
        Sls.solve(SWAP, new double[] {1, 2}, control);
        assertEquals(List.of(), lines);
        control.printLevel = 1;
        control.prefix = "'> '";
        control.generateMatrixFile = true;
        control.matrixFileName = folder.resolve("matrix").toString();
        Sls.solve(SWAP, new double[] {1, 2}, control);
        assertContains("> factorize", lines.getLast());
        assertEquals("2 3\n1 1 0.0\n2 1 1.0\n2 2 0.0\n", Files.readString(folder.resolve("matrix")));
    }

    @Test
    void aGivenOrderIsFollowed() {
        SymmetricMatrix path = Sparse.laplacian(0, 5);
        try (Sls sls = Sls.initialize()) {
            sls.analyseMatrix(path.pattern(), new int[] {4, 3, 2, 1, 0});
            sls.factorizeMatrix(path);
            assertArrayEquals(
                    new double[] {6 / 5.0, 5 / 4.0, 4 / 3.0, 3 / 2.0, 2},
                    sls.blockDiagonal().diagonal(),
                    1e-15);
            assertRefused(Status.BAD_PERMUTATION, "once", () -> sls.analyseMatrix(path.pattern(), new int[5]));
        }
    }

    @Test
    void mistakesAreRefusedAndLeaveTheSolverUsable() {
        Sls sls = Sls.initialize();
        double[] x = {1, 2};
        assertRefused(Status.CALL_ORDER, "analysis must come first", () -> sls.factorizeMatrix(SWAP));
        sls.analyseMatrix(SWAP.pattern());
        sls.factorizeMatrix(SWAP);
        assertRefused("val[0] is Infinity", () -> sls.factorizeMatrix(new double[] {Double.POSITIVE_INFINITY, 1, 0}));
        assertRefused(Status.CALL_ORDER, "factorization must come first", () -> sls.solveSystem(x));
        assertEquals(Status.CALL_ORDER, sls.information().status);
        sls.factorizeMatrix(SWAP);
        assertRefused("needs 2", () -> sls.solveSystem(new double[3]));
        assertEquals(Status.WRONG_INERTIA, sls.partialSolveSystem(Part.S, x));
        assertEquals(Status.SUCCESS, sls.solveSystem(x));
        assertArrayEquals(new double[] {2, 1}, x);
        sls.close();
        assertRefused(Status.CALL_ORDER, "after terminate", () -> sls.solveSystem(x));
    }

    @Test
    void overflowAndOversizeAreStatusesAndNotSuccesses() {
        SymmetricMatrix tiny = SymmetricPattern.diagonal(1).withValues(1e-300);
        assertEquals(Status.SOLVE_FAILED, Sls.solve(tiny, new double[] {1e300}).status());
        try (Sls sls = Sls.initialize(LinearSolver.SYTR, new SlsControl())) {
            SymmetricPattern pattern = SymmetricPattern.diagonal(400_000);
            sls.analyseMatrix(pattern);
            assertEquals(80_000_200_000L, sls.information().entriesInFactors);
            assertEquals(Status.ALLOCATION_FAILED, sls.factorizeMatrix(new double[400_000]));
        }
    }
}
