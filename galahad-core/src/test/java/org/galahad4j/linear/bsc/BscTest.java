package org.galahad4j.linear.bsc;

import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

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

class BscTest {
    private static final GeneralPattern PATTERN =
            GeneralPattern.coordinate(3, 4, new int[] {0, 0, 1, 1, 2, 2}, new int[] {0, 1, 2, 3, 0, 3});
    private static final GeneralMatrix A = PATTERN.withValues(1, 1, 1, 1, 1, 1);
    private static final double[] D = {1, 2, 3, 4};

    @Test
    void theManualsExample() {
        BscControl control = new BscControl();
        control.extraSpaceS = 1;
        control.sAlsoByColumn = true;
        control.printLevel = 1;
        List<String> lines = printedLines(control);
        BscResult s = Bsc.schurComplement(A, D, control);
        assertEquals(5, s.entries());
        assertArrayEquals(new int[] {0, 2, 1, 2, 2, 0}, s.rows());
        assertArrayEquals(new int[] {0, 0, 1, 1, 2, 0}, s.columns());
        assertArrayEquals(new double[] {3, 1, 7, 4, 5, 0}, s.values());
        assertArrayEquals(new int[] {0, 2, 4, 5}, s.pointers());
        assertContains("5 entries in S", lines.getLast());
    }

    @Test
    void aDenseMatrixGivesRows() {
        GeneralMatrix dense = GeneralPattern.dense(3, 4).withValues(1, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 1);
        BscResult s = Bsc.schurComplement(dense, D);
        assertArrayEquals(new int[] {0, 1, 1, 2, 2, 2}, s.rows());
        assertArrayEquals(new int[] {0, 0, 1, 0, 1, 2}, s.columns());
        assertArrayEquals(new double[] {3, 0, 7, 1, 4, 5}, s.values());
    }

    @Test
    void aColumnFollowsTheOrderInWhichTheRowWasGiven() {
        GeneralMatrix a = GeneralPattern.coordinate(3, 2, new int[] {0, 0, 1, 2}, new int[] {1, 0, 0, 1})
                .withValues(1, 1, 1, 1);
        assertArrayEquals(
                new int[] {0, 2, 1, 1, 2}, Bsc.schurComplement(a, null).rows());
    }

    @Property(seed = "1", tries = 60)
    void agreesWithTheProductOfItsFactors(@ForAll long seed) {
        Random random = new Random(seed);
        int scale = random.nextInt(8) == 0 ? 8000 : 40;
        int m = 1 + random.nextInt(scale);
        int n = 1 + random.nextInt(scale);
        Sparse entries = new Sparse();
        for (int k = random.nextInt(3 * (m + n)); k > 0; k--) {
            entries.add(random.nextInt(m), random.nextInt(n), random.nextGaussian());
        }
        GeneralMatrix a = entries.general(m, n);
        double[] d = Dense.randomVector(random, n);
        double[] x = Dense.randomVector(random, m);
        double[] inner = new double[n];
        a.multiplyTranspose(x, inner);
        Arrays.setAll(inner, j -> d[j] * inner[j]);
        try (Bsc bsc = Bsc.initialize()) {
            assertEquals(Status.SUCCESS, bsc.form(a, d));
            assertArrayEquals(Sparse.multiply(a, inner), Sparse.multiply(bsc.matrix(), x), 1e-8);
            assertEquals(0, bsc.matrix().pattern().duplicates());
        }
    }

    @Test
    void newASaysHowMuchIsRead() {
        GeneralMatrix doubled = PATTERN.withValues(2, 2, 2, 2, 2, 2);
        try (Bsc bsc = Bsc.initialize()) {
            bsc.control().newA = Change.STRUCTURE_ONLY;
            bsc.form(A, D);
            double[] s = bsc.matrix().values();
            assertArrayEquals(new double[5], s);
            bsc.control().newA = Change.VALUES;
            bsc.form(doubled, D);
            assertArrayEquals(new double[] {12, 4, 28, 16, 20}, s);
            assertRefused("pattern of A has changed", () -> bsc.form(A.transpose(), null));
            bsc.control().newA = Change.NONE;
            bsc.form(A, null);
            assertArrayEquals(new double[] {8, 4, 8, 4, 8}, s);
            assertSame(s, bsc.matrix().values());
            bsc.control().newA = Change.STRUCTURE;
            bsc.form(A.transpose(), null);
            assertEquals(4, bsc.matrix().order());
        }
    }

    @Test
    void longColumnsAreCounted() {
        BscControl control = new BscControl();
        control.maxCol = 1;
        BscResult s = Bsc.schurComplement(A, D, control);
        assertEquals(Status.SCHUR_COMPLEMENT_FAILED, s.status());
        assertEquals(2, s.inform().maxColA);
        assertEquals(2, s.inform().exceedsMaxCol);
    }

    @Test
    void mistakesAreNamed() {
        try (Bsc bsc = Bsc.initialize()) {
            assertRefused(Status.CALL_ORDER, "import", bsc::entries);
            assertRefused("D[1] is NaN", () -> bsc.form(A, new double[] {1, Double.NaN, 1, 1}));
            assertRefused("entries of S", () -> bsc.importProblem(GeneralPattern.dense(70_000, 1)));
            assertRefused("outside", () -> bsc.form(new Sparse().add(2, 0, 1).general(2, 2), null));
            assertEquals(
                    Status.SCHUR_COMPLEMENT_FAILED,
                    bsc.form(new Sparse().add(0, 0, 1e200).general(1, 1), null));
            assertEquals(Status.SUCCESS, bsc.form(A, D));
        }
    }
}
