package org.galahad4j.linear.fdc;

import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class FdcTest {
    private static FdcControl using(boolean sls) {
        FdcControl control = new FdcControl();
        control.useSls = sls;
        return control;
    }

    @Test
    void findsTheRowOfTheManualsExample() {
        GeneralMatrix a = Sparse.general(new double[][] {{1, 2, 3, 4}, {2, -4, 6, -8}, {0, 5, 0, 10}});

        FdcResult result = Fdc.find(a, new double[] {5, 10, 0});

        assertEquals(Status.SUCCESS, result.status());
        assertArrayEquals(new int[] {0}, result.dependentRows());
    }

    @Property(seed = "1", tries = 400)
    void whatRemainsIsIndependent(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 30) int rank,
            @ForAll @IntRange(max = 12) int extra,
            @ForAll boolean sls) {
        Random random = new Random(seed);
        int n = rank + random.nextInt(20);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < rank; i++) {
            double[] row = random.doubles(n, -1, 1)
                    .map(v -> random.nextInt(n) < 3 ? v : 0)
                    .toArray();
            row[i] = 1 + 2 * Dense.norm(row);
            rows.add(row);
        }
        for (int i = 0; i < extra; i++) {
            rows.add(Dense.plus(rows.get(random.nextInt(rank)), random.nextGaussian(), rows.get(random.nextInt(rank))));
        }
        Collections.shuffle(rows, random);
        double[][] dense = rows.toArray(double[][]::new);
        double[] b = Dense.multiply(dense, Dense.randomVector(random, n));

        FdcResult result = Fdc.find(Sparse.general(dense), b, using(sls));

        assertEquals(Status.SUCCESS, result.status());
        assertEquals(extra, result.dependentRows().length);
        for (int k = extra - 1; k >= 0; k--) {
            rows.remove(result.dependentRows()[k]);
        }
        double[][] kept = rows.toArray(double[][]::new);
        double[] squares = Dense.eigenvalues(Dense.multiply(kept, Dense.transpose(kept)));
        assertTrue(Arrays.stream(squares).allMatch(square -> square > 1e-12));
        if (extra > 0) {
            b[result.dependentRows()[0]] += 1e-3;
            assertEquals(
                    Status.PRIMAL_INFEASIBLE,
                    Fdc.find(Sparse.general(dense), b, using(sls)).status());
        }
    }

    @Property(seed = "2")
    void nearlyParallelAndTinyRowsAreIndependent(@ForAll boolean sls) {
        GeneralMatrix a = Sparse.general(new double[][] {{1, 1, 0}, {1, 1 + 1e-9, 0}, {0, 0, 1e-30}, {0, 0, 0}});
        double[] b = {1, 2, 3, 0};
        FdcControl control = using(sls);

        assertArrayEquals(new int[] {3}, Fdc.find(a, b, control).dependentRows());
        control.zeroPivot = 1e-6;
        assertEquals(2, Fdc.find(a, b, control).dependentRows().length);
    }

    @Test
    void scalingMakesTheToleranceRelative() {
        GeneralMatrix a = Sparse.general(new double[][] {{1e-8, 1e-8}, {1e-8, 1e-8}});
        double[] b = {1e-8, 2e-8};
        FdcControl control = new FdcControl();

        assertEquals(Status.SUCCESS, Fdc.find(a, b, control).status());
        control.scale = true;
        assertEquals(Status.PRIMAL_INFEASIBLE, Fdc.find(a, b, control).status());
        assertRefused("b has 1 entries", () -> Fdc.find(a, new double[1]));
    }
}
