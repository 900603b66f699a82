package org.galahad4j.precondition.icfs;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.IndexBase;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class IcfsTest {
    private static final int[] POINTERS = {1, 2, 4, 5, 5, 5};
    private static final int[] ROWS = {2, 3, 5, 4};
    private static final double[] DIAGONAL = {2, 5, 1, 7, 2};
    private static final double[] VALUES = {1, 1, 1, 1};

    @Test
    void theManualsExample() {
        try (Icfs icfs = Icfs.initialize()) {
            icfs.control().icfsVectors = 1;
            assertEquals(Status.SUCCESS, icfs.factorizeMatrix(POINTERS, ROWS, DIAGONAL, VALUES, IndexBase.ONE));
            double[] x = {3, 8, 3, 8, 3};
            icfs.solveSystem(x, false);
            assertEquals(3 / Math.sqrt(2), x[0], 1e-14);
            icfs.solveSystem(x, true);
            assertArrayEquals(new double[] {1, 1, 1, 1, 1}, x, 1e-14);
            assertEquals(0, icfs.information().shift);
        }
    }

    @Property(seed = "1", tries = 60)
    void withRoomForAllFillItFactorizesTheShiftedMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(50);
        double[][] a = Dense.randomSymmetric(random, n, random.nextDouble());
        IcfsControl control = new IcfsControl();
        control.icfsVectors = Integer.MAX_VALUE;
        control.spaceCritical = random.nextBoolean();
        IcfsResult result = Icfs.preconditioner(Sparse.symmetric(a), control);
        for (int i = 0; i < n; i++) {
            a[i][i] += result.inform().shift * (Dense.norm(a[i]) == 0 ? 1 : Dense.norm(a[i]));
        }
        double[] b = Dense.randomVector(random, n);
        double[] x = new double[n];
        result.inverse().multiply(b, x);
        assertAtMost(1e-13, Sparse.backwardError(Sparse.symmetric(a), x, b), "the backward error");
        assertTrue(Dense.eigenvalues(a)[0] > 0);
    }

    @Test
    void memoryIsLimitedAndMoreOfItHelps() {
        SymmetricMatrix a = Sparse.laplacian(0, 20, 20);
        double[] b = Dense.randomVector(new Random(1), a.order());
        double previous = Double.POSITIVE_INFINITY;
        for (int vectors : new int[] {-1, 2, 8}) {
            IcfsControl control = new IcfsControl();
            control.icfsVectors = vectors;
            IcfsResult result = Icfs.preconditioner(a, control);
            assertAtMost(
                    a.pattern().entries() + 400 * Math.max(0, vectors), (double) result.inform().entriesInFactors, "L");
            double[] x = new double[b.length];
            result.inverse().multiply(b, x);
            double residual = Dense.norm(Dense.plus(b, -1, Sparse.multiply(a, x)));
            assertAtMost(previous / 2, residual, "the residual");
            previous = residual;
        }
    }

    @Test
    void theEstimateStartsTheSearchForAShift() {
        // The rows have the norm 5, and the least eigenvalue is -1, so shifts above 0.2 work.
        SymmetricMatrix a = Sparse.symmetric(new double[][] {{3, 4}, {4, 3}});
        IcfsControl control = new IcfsControl();
        control.printLevel = 1;
        List<String> lines = printedLines(control);
        assertEquals(0.256, Icfs.preconditioner(a, control).inform().shift, 1e-15);
        assertContains("breakdown in column 1", lines.get(1));
        control.shift = 0.15;
        assertEquals(0.3, Icfs.preconditioner(a, control).inform().shift, 1e-15);
        control.shift = Double.MIN_VALUE;
        assertTrue(Icfs.preconditioner(a, control).inform().shift > 0.2);
    }

    @Test
    void mistakesAreNamedAndLeaveNoFactor() {
        try (Icfs icfs = Icfs.initialize()) {
            icfs.factorizeMatrix(POINTERS, ROWS, DIAGONAL, VALUES, IndexBase.ONE);
            assertRefused("sol has 2 entries", () -> icfs.solveSystem(new double[2], false));
            assertRefused(
                    "first pointer", () -> icfs.factorizeMatrix(POINTERS, ROWS, DIAGONAL, VALUES, IndexBase.ZERO));
            assertRefused(
                    "outside",
                    () -> icfs.factorizeMatrix(POINTERS, new int[] {2, 3, 6, 4}, DIAGONAL, VALUES, IndexBase.ONE));
            assertRefused(
                    "val[0] is NaN",
                    () -> icfs.factorizeMatrix(
                            POINTERS, ROWS, DIAGONAL, new double[] {Double.NaN, 1, 1, 1}, IndexBase.ONE));
            assertRefused(Status.CALL_ORDER, "factorization", () -> icfs.solveSystem(new double[5], false));
        }
    }
}
