package org.galahad4j.matrix;

import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;

class PatternTest {
    private static int[] ints(int... values) {
        return values;
    }

    @Example
    void everySymmetricSchemeGivesTheSameMatrix() {
        double[][] expected = {{1, 0, 4}, {0, 2, 0}, {4, 0, 3}};
        for (SymmetricMatrix matrix : List.of(
                SymmetricPattern.coordinate(3, ints(2, 1, 0, 0), ints(2, 1, 2, 0))
                        .withValues(3, 2, 4, 1),
                SymmetricPattern.sparseByRows(3, ints(1, 2, 3, 5), ints(1, 2, 3, 1), IndexBase.ONE)
                        .withValues(1, 2, 3, 4),
                SymmetricPattern.sparseByColumns(3, ints(0, 2, 3, 4), ints(0, 2, 1, 2))
                        .withValues(1, 4, 2, 3),
                SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3),
                SymmetricPattern.of(StorageScheme.DENSE_BY_COLUMNS, 3).withValues(1, 0, 4, 2, 0, 3))) {
            assertArrayEquals(expected, matrix.toArray());
        }
    }

    @Example
    void everyGeneralSchemeGivesTheSameMatrix() {
        double[][] expected = {{1, 0, 2}, {0, 3, 4}};
        for (GeneralMatrix matrix : List.of(
                GeneralPattern.coordinate(2, 3, ints(2, 1, 2, 1), ints(3, 1, 2, 3), IndexBase.ONE)
                        .withValues(4, 1, 3, 2),
                GeneralPattern.sparseByRows(2, 3, ints(0, 2, 4), ints(0, 2, 1, 2))
                        .withValues(1, 2, 3, 4),
                GeneralPattern.sparseByColumns(2, 3, ints(0, 1, 2, 4), ints(0, 1, 0, 1))
                        .withValues(1, 3, 2, 4),
                GeneralPattern.dense(2, 3).withValues(1, 0, 2, 0, 3, 4),
                GeneralPattern.of(StorageScheme.DENSE_BY_COLUMNS, 2, 3).withValues(1, 0, 0, 3, 2, 4))) {
            assertArrayEquals(expected, matrix.toArray());
            assertArrayEquals(Dense.transpose(expected), matrix.transpose().toArray());
        }
    }

    @Example
    void schemesWithoutIndicesAreNamedInAnyCase() {
        assertArrayEquals(
                new double[][] {{2, 0}, {0, 3}},
                named("Diagonal").withValues(2, 3).toArray());
        assertArrayEquals(
                new double[][] {{5, 0}, {0, 5}},
                named("SCALED_IDENTITY ").withValues(5).toArray());
        assertArrayEquals(
                new double[][] {{1, 0}, {0, 1}}, named("identity").withValues().toArray());
        assertArrayEquals(new double[2][2], named("none").withValues().toArray());
        assertRefused("'triplets' is not a storage scheme", () -> named("triplets"));
    }

    private static SymmetricPattern named(String scheme) {
        return SymmetricPattern.of(StorageScheme.named(scheme), 2);
    }

    @Property(seed = "1")
    void duplicatesAreSummedAndStrayEntriesCounted(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(8);
        int count = random.nextInt(60);
        int[] rows = random.ints(count, -1, n + 1).toArray();
        int[] columns = random.ints(count, -1, n + 1).toArray();
        double[] values = random.ints(count, 1, 9).asDoubleStream().toArray();
        double[][] expected = new double[n][n];
        int strays = 0;
        for (int k = 0; k < count; k++) {
            if (Math.min(rows[k], columns[k]) < 0 || Math.max(rows[k], columns[k]) >= n) {
                strays++;
            } else {
                expected[rows[k]][columns[k]] += values[k];
                expected[columns[k]][rows[k]] = expected[rows[k]][columns[k]];
            }
        }

        SymmetricMatrix matrix = SymmetricPattern.coordinate(n, rows, columns).withValues(values);

        assertArrayEquals(expected, matrix.toArray());
        assertEquals(strays, matrix.pattern().outOfRange());
        assertEquals(
                count - strays - Sparse.symmetric(expected).values().length,
                matrix.pattern().duplicates());
        double[] x = Dense.randomVector(random, n);
        assertArrayEquals(Dense.multiply(expected, x), Sparse.multiply(matrix, x), 1e-12);
    }

    @Example
    void mistakesNameTheirCause() {
        assertRefused("n is 0", () -> SymmetricPattern.dense(0));
        assertRefused("is 5000050000 but must be below", () -> SymmetricPattern.dense(100_000));
        assertRefused("2 row indices but 1", () -> SymmetricPattern.coordinate(2, ints(0, 1), ints(0)));
        assertRefused("first pointer is 1", () -> SymmetricPattern.sparseByRows(1, ints(1, 2), ints(0)));
        assertRefused("cover 3 entries", () -> SymmetricPattern.sparseByRows(1, ints(0, 3), ints(0)));
        assertRefused(
                "has 2 entries but needs 3", () -> SymmetricPattern.dense(2).withValues(1, 2));
        assertRefused("values[1] is NaN", () -> SymmetricPattern.diagonal(2).withValues(1, Double.NaN));
        assertRefused(
                "H: the entry (2, 0)",
                () -> SymmetricPattern.coordinate(2, ints(2), ints(0)).requireInRange("H"));
        assertRefused(
                "duplicates summed",
                () -> SymmetricPattern.coordinate(1, ints(0, 0), ints(0, 0)).withValues(1e308, 1e308));
    }
}
