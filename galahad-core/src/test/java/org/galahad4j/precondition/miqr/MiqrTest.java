package org.galahad4j.precondition.miqr;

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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class MiqrTest {
    private static final GeneralMatrix EXAMPLE =
            GeneralPattern.dense(4, 3).withValues(1, 2, 0, 3, 0, 0, 0, 4, 0, 0, 0, 5);

    @Test
    void theManualsExample() {
        try (Miqr miqr = Miqr.initialize()) {
            miqr.importProblem(GeneralPattern.sparseByRows(4, 3, new int[] {0, 2, 3, 4, 5}, new int[] {0, 1, 0, 1, 2}));
            assertEquals(Status.SUCCESS, miqr.form(new double[] {1, 2, 3, 4, 5}));
            double[] x = {14, 42, 75};
            miqr.apply(x, true);
            assertArrayEquals(new double[] {15, 4.4272, 8.8544}, x, 5e-5);
            miqr.apply(x, false);
            assertArrayEquals(new double[] {1, 2, 3}, x, 1e-14);
            assertEquals(4, miqr.information().entriesInFactors);
        }
    }

    @Property(seed = "1", tries = 80)
    void withoutDroppingRSolvesTheNormalEquationsOfAnyRank(@ForAll long seed) {
        Random random = new Random(seed);
        int m = 1 + random.nextInt(30);
        GeneralMatrix a = randomMatrix(random, m, 1 + random.nextInt(30), 3);
        MiqrControl control = new MiqrControl();
        control.tolDrop = 0;
        control.tolOrthogonalIncrease = 0;
        control.averageMaxFill = 1e9;
        control.averageMaxFillQ = 1e9;
        control.smallestDiag = 1e-7;
        control.multiLevel = random.nextBoolean();
        control.sort = random.nextBoolean();
        control.maxOrder = random.nextInt(4);
        control.tolLevel = random.nextDouble(0.4);
        control.transpose = random.nextBoolean();
        MiqrResult r = Miqr.preconditioner(control.transpose ? a.transpose() : a, control);
        assertAtMost(2, iterations(a, r, random), "the iterations");
        double[][] dense = a.toArray();
        long nullity = Arrays.stream(Dense.eigenvalues(Dense.multiply(Dense.transpose(dense), dense)))
                .filter(value -> value < 1e-12)
                .count();
        assertEquals(nullity, r.inform().zeroDiagonals);
    }

    @Property(seed = "2", tries = 30)
    void theDefaultsConvergeWhateverTheRank(@ForAll long seed) {
        Random random = new Random(seed);
        GeneralMatrix a = randomMatrix(random, 1 + random.nextInt(120), 1 + random.nextInt(120), 3);
        assertAtMost(200, iterations(a, Miqr.preconditioner(a), random), "the iterations");
    }

    @Test
    void itSavesIterationsAndTheLimitsSaveEntries() {
        GeneralMatrix a = randomMatrix(new Random(1), 400, 300, 4);
        MiqrResult usual = Miqr.preconditioner(a);
        MiqrControl control = new MiqrControl();
        control.multiLevel = false;
        control.maxFill = 0;
        MiqrResult diagonal = Miqr.preconditioner(a, control);
        assertEquals(300, diagonal.inform().entriesInFactors);
        assertTrue(diagonal.inform().drop > 0);
        assertAtMost(
                iterations(a, diagonal, new Random(2)) / 2.0, iterations(a, usual, new Random(2)), "the iterations");
        control.maxFill = 3;
        assertAtMost(4 * 300, (double) Miqr.preconditioner(a, control).inform().entriesInFactors, "the entries");
    }

    @Test
    void levelsAreLimitedAndPrinted() {
        MiqrControl control = new MiqrControl();
        control.printLevel = 1;
        List<String> lines = printedLines(control);
        assertEquals(2, Miqr.preconditioner(EXAMPLE, control).inform().levels);
        assertContains("R has 4 entries", lines.getLast());
        control.maxLevel = 1;
        assertEquals(1, Miqr.preconditioner(EXAMPLE, control).inform().levels);
    }

    @Test
    void mistakesAndLimitsLeaveNoFactor() {
        try (Miqr miqr = Miqr.initialize()) {
            assertRefused(Status.CALL_ORDER, "import", () -> miqr.form(new double[1]));
            assertRefused("m is 0", () -> miqr.importProblem(GeneralPattern.dense(0, 3)));
            miqr.form(EXAMPLE);
            assertRefused("sol has 4 entries", () -> miqr.apply(new double[4], true));
            miqr.control().clockTimeLimit = 0;
            assertEquals(Status.TIME_LIMIT, miqr.form(EXAMPLE));
            assertRefused(Status.CALL_ORDER, "form", () -> miqr.apply(new double[3], true));
        }
    }

    private static GeneralMatrix randomMatrix(Random random, int m, int n, int perColumn) {
        Sparse entries = new Sparse();
        for (int k = 0; k < perColumn * n; k++) {
            entries.add(random.nextInt(m), random.nextInt(n), random.nextBoolean() ? 1 : -2);
        }
        return entries.general(m, n);
    }

    /** The iterations of preconditioned CGLS, to a relative residual of 1e-8 in the normal equations. */
    private static int iterations(GeneralMatrix a, MiqrResult r, Random random) {
        int n = a.pattern().columns();
        double[] residual = Dense.randomVector(random, a.pattern().rows());
        double[] gradient = new double[n];
        double[] preconditioned = new double[n];
        double[] direction = new double[n];
        double[] step = new double[n];
        a.multiplyTranspose(residual, gradient);
        double target = 1e-8 * Dense.norm(gradient);
        int count = 0;
        for (double previous = 1; count < 5000 && !(Dense.norm(gradient) <= target); count++) {
            r.inverseTranspose().multiply(gradient, preconditioned);
            double squares = Dense.dot(preconditioned, preconditioned);
            direction = Dense.plus(preconditioned, squares / previous, direction);
            previous = squares;
            r.inverse().multiply(direction, step);
            double[] image = Sparse.multiply(a, step);
            residual = Dense.plus(residual, -squares / Dense.dot(image, image), image);
            a.multiplyTranspose(residual, gradient);
        }
        return count;
    }
}
