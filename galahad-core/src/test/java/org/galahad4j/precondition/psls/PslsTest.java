package org.galahad4j.precondition.psls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class PslsTest {
    private static final SymmetricPattern PATTERN =
            SymmetricPattern.coordinate(5, new int[] {0, 1, 2, 2, 3, 4, 4}, new int[] {0, 0, 1, 2, 2, 1, 4});
    private static final double[] VALUES = {2, 3, 4, 1, 5, 6, 1};
    private static final SymmetricMatrix A = PATTERN.withValues(VALUES);

    @Test
    void theManualsExample() {
        try (Psls psls = Psls.initialize()) {
            psls.control().preconditioner = Preconditioner.BAND;
            psls.control().semiBandwidth = 1;
            psls.control().getNormResidual = true;
            psls.importProblem(PATTERN);
            assertEquals(Status.SUCCESS, psls.formPreconditioner(VALUES));
            double[] x = {8, 45, 31, 15, 17};
            assertEquals(Status.SUCCESS, psls.applyPreconditioner(x));
            assertArrayEquals(new double[] {-6.03, 8.03, -4.66, 4.20, 17.00}, x, 0.005);
            PslsInform inform = psls.information();
            assertEquals(
                    List.of(3, 1, 2), List.of(inform.semiBandwidth, inform.semiBandwidthUsed, inform.missingDiagonals));
            assertTrue(inform.perturbed);
            assertAtMost(1e-13, inform.normResidual, "the residual");
        }
    }

    @Test
    void theDiagonalIsTheDefaultAndFollowsChangedControls() {
        try (Psls psls = Psls.initialize()) {
            psls.control().minDiagonal = 0.5;
            psls.formPreconditioner(Sparse.symmetric(new double[][] {{-4, 1}, {1, 0}}));
            assertEquals(Preconditioner.DIAGONAL, psls.information().preconditioner);
            assertEquals(Math.sqrt(4.5), psls.norm(new double[] {1, 1}));
            psls.control().preconditioner = Preconditioner.of(-7);
            psls.formPreconditioner(new double[] {-4, 1});
            assertEquals(5, psls.norm(new double[] {3, 4}));
        }
        assertEquals(Preconditioner.AUTOMATIC, Preconditioner.of(9));
    }

    @Test
    void reorderingFindsAHiddenBand() {
        Sparse path = new Sparse();
        for (int k = 0; k < 31; k++) {
            path.add(12 * k % 31, 12 * k % 31, 3).add(12 * k % 31, 12 * (k + 1) % 31, k < 30 ? -1 : 0);
        }
        SymmetricMatrix a = Sparse.symmetric(path.symmetric(31).toArray());
        PslsResult result = Psls.preconditioner(a, Preconditioner.REORDERED_BAND);
        assertEquals(19, result.inform().semiBandwidth);
        assertEquals(1, result.inform().reorderedSemiBandwidth);
        assertAtMost(1e-15, backwardError(a, result), "the backward error");
    }

    @Test
    void absolutePivotsAreCountedAndLeaveTheControlsAlone() {
        PslsControl control = new PslsControl();
        control.preconditioner = Preconditioner.GILL_MURRAY_PONCELEON_SAUNDERS;
        control.symmetricLinearSolver = LinearSolver.POTR;
        control.slsControl.pivotControl = PivotControl.DEFINITE;
        PslsResult result =
                Psls.preconditioner(Sparse.symmetric(new double[][] {{0, 2, 0}, {2, 0, 0}, {0, 0, -4}}), control);
        double[] x = new double[3];
        result.inverse().multiply(new double[] {2, 4, 12}, x);
        assertArrayEquals(new double[] {1, 2, 3}, x, 1e-15);
        assertEquals(List.of(1, 1), List.of(result.inform().neg1, result.inform().neg2));
        assertEquals(PivotControl.DEFINITE, control.slsControl.pivotControl);
    }

    @Test
    void schnabelEskowMovesBetweenDefiniteAndIndefiniteValues() {
        try (Psls psls = Psls.initialize()) {
            psls.control().preconditioner = Preconditioner.SCHNABEL_ESKOW;
            for (double shift : new double[] {0, 1, 0, 7}) {
                SymmetricMatrix a = Sparse.laplacian(shift, 9, 9, 9);
                assertEquals(Status.SUCCESS, psls.formPreconditioner(a));
                assertEquals(shift > 0, psls.information().perturbed);
                // P - A is diagonal, so the vector of ones reveals it.
                double[] ones = new double[a.order()];
                Arrays.fill(ones, 1);
                double[] changes = change(psls, a, ones);
                double[] x = Dense.randomVector(new Random(1), a.order());
                double[] expected = IntStream.range(0, x.length)
                        .mapToDouble(i -> changes[i] * x[i])
                        .toArray();
                assertArrayEquals(expected, change(psls, a, x), 1e-11);
            }
        }
    }

    private static double[] change(Psls psls, SymmetricMatrix a, double[] x) {
        double[] product = new double[x.length];
        psls.multiply(x, product);
        a.addProduct(-1, x, product);
        return product;
    }

    @Test
    void intermediateEntriesPreventABreakdown() {
        // Kershaw's matrix is positive definite, but has no incomplete factor on its own pattern.
        SymmetricMatrix a =
                Sparse.symmetric(new double[][] {{3, -2, 0, 2}, {-2, 3, -2, 0}, {0, -2, 3, -2}, {2, 0, -2, 3}});
        PslsControl control = new PslsControl();
        control.preconditioner = Preconditioner.SCOTT_TUMA;
        control.mi28Lsize = 0;
        control.mi28Control.iorder = 0;
        PslsInform.Mi28Info stable = Psls.preconditioner(a, control).inform().mi28Info;
        assertEquals(0, stable.alpha);
        assertEquals(1, stable.sizeR);
        control.mi28Rsize = 0;
        control.mi28Control.lowalpha = 0.01;
        control.mi28Control.shiftFactor = 10;
        PslsInform.Mi28Info shifted = Psls.preconditioner(a, control).inform().mi28Info;
        assertEquals(1, shifted.alpha, 1e-15);
        assertEquals(List.of(3, 3), List.of(shifted.nrestart, shifted.nshift));
        control.mi28Control.tau1 = 10;
        assertEquals(4, Psls.preconditioner(a, control).inform().factorizationReal);
    }

    @Test
    void rowsLeaveByUpdatesUpToMaxCol() {
        try (Psls psls = Psls.initialize()) {
            psls.control().maxCol = 2;
            psls.control().printLevel = 1;
            List<String> lines = printedLines(psls.control());
            psls.formPreconditioner(A);
            psls.updatePreconditioner(null, new int[] {1, 3, 1});
            assertEquals("2 rows leave by an update", lines.getLast());
            psls.updatePreconditioner(new double[] {4, 3, 4, 1, 5, 6, 1}, new int[] {3, 4});
            assertContains("of order 2", lines.getLast());
            double[] x = {8, 8, 8, 8, 8};
            psls.applyPreconditioner(x);
            assertArrayEquals(new double[] {2, 8, 8, 8, 8}, x);
            assertEquals(Status.SUCCESS, psls.updatePreconditioner(null, new int[] {0, 2}));
        }
    }

    @Test
    void mistakesAreNamedAndLeaveTheSolverUsable() {
        try (Psls psls = Psls.initialize()) {
            assertRefused(Status.CALL_ORDER, "import", () -> psls.formPreconditioner(VALUES));
            psls.formPreconditioner(A);
            assertRefused("del[0] is not one", () -> psls.updatePreconditioner(null, new int[] {5}));
            assertRefused("sol[0] is NaN", () -> psls.applyPreconditioner(new double[] {Double.NaN, 0, 0, 0, 0}));
            assertEquals(Status.SOLVE_FAILED, psls.applyPreconditioner(new double[] {0, 1e308, 0, 0, 0}));
            assertRefused("sub[1] repeats", () -> psls.formSubsetPreconditioner(VALUES, new int[] {2, 2}));
            assertRefused(Status.CALL_ORDER, "form", () -> psls.applyPreconditioner(new double[5]));
            psls.control().newStructure = false;
            assertRefused("new_structure", () -> psls.formPreconditioner(Sparse.laplacian(0, 5)));
            psls.control().preconditioner = Preconditioner.MUNKSGAARD;
            assertRefused(Status.UNKNOWN_PRECONDITIONER, "preconditioner 8", () -> psls.formPreconditioner(A));
            psls.control().preconditioner = Preconditioner.LIN_MORE;
            assertEquals(Status.SUCCESS, psls.formPreconditioner(A));
        }
    }

    private static double backwardError(SymmetricMatrix a, PslsResult result) {
        double[] b = Dense.randomVector(new Random(1), a.order());
        double[] x = new double[b.length];
        result.inverse().multiply(b, x);
        return Sparse.backwardError(a, x, b);
    }
}
