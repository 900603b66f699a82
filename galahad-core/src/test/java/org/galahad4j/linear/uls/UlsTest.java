package org.galahad4j.linear.uls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.testing.Checks;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class UlsTest {
    private static final GeneralMatrix EXAMPLE =
            Sparse.general(new double[][] {{11, 12, 0}, {21, 22, 23}, {0, 32, 33}});

    @Test
    void solvesTheManualsExample() {
        UlsControl control = new UlsControl();
        control.printLevel = 1;
        List<String> lines = Checks.printedLines(control);

        UlsResult result = Uls.solve(EXAMPLE, new double[] {23, 66, 65}, control);

        assertArrayEquals(new double[] {1, 1, 1}, result.x(), 1e-13);
        assertContains("rank 3", lines.getFirst());
    }

    private static double[][] sparse(Random random, int m, int n, double density) {
        double[][] matrix = new double[m][n];
        for (double[] row : matrix) {
            Arrays.setAll(row, _ -> random.nextDouble() < density ? random.nextGaussian() : 0);
        }
        return matrix;
    }

    /** A matrix of full column rank r: a strong entry in a row of its own for each column. */
    private static double[][] fullRank(Random random, int m, int r) {
        double[][] matrix = sparse(random, m, r, Math.pow(r + 1, -random.nextDouble()));
        int offset = random.nextInt(m);
        for (int j = 0; j < r; j++) {
            matrix[(j + offset) % m][j] = 4 + 3 * Dense.norm(matrix[(j + offset) % m]);
        }
        return matrix;
    }

    @Property(seed = "1", tries = 1000)
    void findsTheRankOfAProductAndSolvesWhatCanBeSolved(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 70) int m,
            @ForAll @IntRange(min = 1, max = 70) int n,
            @ForAll Pivoting pivoting,
            @ForAll boolean transpose) {
        Random random = new Random(seed);
        int rank = random.nextBoolean() ? Math.min(m, n) : 1 + random.nextInt(Math.min(m, n));
        double[][] dense = Dense.multiply(fullRank(random, m, rank), Dense.transpose(fullRank(random, n, rank)));
        double[][] system = transpose ? Dense.transpose(dense) : dense;
        UlsControl control = new UlsControl();
        control.pivotControl = pivoting;
        control.switchToFullCodeDensity = random.nextInt(3) / 2.0;
        control.pivotSearchLimit = random.nextInt(3);
        double[] b = Dense.multiply(system, Dense.randomVector(random, system[0].length));
        double[] x = new double[system[0].length];
        try (Uls uls = Uls.initialize(UnsymmetricSolver.GLS, control)) {
            assertEquals(Status.SUCCESS, uls.factorizeMatrix(Sparse.general(dense)));
            assertEquals(rank, uls.information().rank);
            assertEquals(rank, Arrays.stream(uls.pivotRows()).distinct().count());
            assertEquals(rank, Arrays.stream(uls.pivotColumns()).distinct().count());

            assertEquals(Status.SUCCESS, uls.solveSystem(b, x, transpose), uls.information().message);
            assertAtMost(
                    1e-9 * Dense.norm(b), Dense.norm(Dense.plus(b, -1, Dense.multiply(system, x))), "the residual");

            Status arbitrary = uls.solveSystem(Dense.randomVector(random, b.length), x, transpose);
            assertEquals(rank < b.length ? Status.UNSYMMETRIC_SOLVE_FAILED : Status.SUCCESS, arbitrary);
            assertEquals(rank < b.length, uls.information().alternative);
        }
    }

    @Test
    void aRankThatWeakPivotingMisjudgesIsFoundByStrong() {
        findsTheRankOfAProductAndSolvesWhatCanBeSolved(-1092, 53, 52, Pivoting.PARTIAL, false);
    }

    @Property(seed = "2", tries = 200)
    void unitsDoNotMatter(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int n) {
        Random random = new Random(seed);
        double[][] dense = fullRank(random, n, n);
        double[] solution = Dense.randomVector(random, n);
        double[] b = Dense.multiply(dense, solution);
        double[] units = random.doubles(2L * n, -7, 7).map(e -> Math.pow(10, e)).toArray();
        for (int i = 0; i < n; i++) {
            b[i] *= units[i];
            for (int j = 0; j < n; j++) {
                dense[i][j] *= units[i] * units[n + j];
            }
        }

        UlsResult result = Uls.solve(Sparse.general(dense), b);

        assertEquals(Status.SUCCESS, result.status(), result.inform().message);
        Arrays.setAll(result.x(), j -> result.x()[j] * units[n + j]);
        assertArrayEquals(solution, result.x(), 1e-7);
    }

    @Test
    void anArrowheadHasNoFill() {
        int n = 20_000;
        Sparse arrowhead = new Sparse().add(0, 0, 3.0 * n);
        for (int i = 1; i < n; i++) {
            arrowhead.add(0, i, 1).add(i, 0, -2).add(i, i, 4);
        }
        GeneralMatrix matrix = arrowhead.general(n, n);
        double[] solution = Dense.randomVector(new Random(1), n);
        UlsControl control = new UlsControl();
        control.switchToFullCodeDensity = 1;

        UlsResult result = Uls.solve(matrix, Sparse.multiply(matrix, solution), control);

        assertArrayEquals(solution, result.x(), 1e-10);
        assertEquals(3L * n - 2, result.inform().entriesInFactors);
    }

    @Test
    void tellsStructuralFromNumericalRank() {
        GeneralMatrix matrix = Sparse.general(
                new double[][] {{1, 2, 0, 0, 0}, {2, 4, 0, 0, 0}, {1, 1, 1, 1, 1}, {0, 0, 1, 0, 0}, {0, 0, 3, 0, 0}});
        try (Uls uls = Uls.initialize()) {
            assertEquals(Status.SUCCESS, uls.factorizeMatrix(matrix));
            assertEquals(3, uls.information().rank);
            assertEquals(4, uls.information().structuralRank);
            uls.control().stopIfSingular = true;
            assertEquals(Status.UNSYMMETRIC_FACTORIZATION_FAILED, uls.factorizeMatrix(matrix));
        }
    }

    @Test
    void tolerancesAndLimitsApply() {
        GeneralMatrix graded = Sparse.general(new double[][] {{1, 1e-7}, {0, 1e-30}});
        try (Uls uls = Uls.initialize()) {
            uls.factorizeMatrix(graded);
            assertEquals(2, uls.information().rank);
            uls.control().absolutePivotTolerance = 1e-10;
            uls.factorizeMatrix(graded);
            assertEquals(1, uls.information().rank);
            uls.control().zeroTolerance = 1e-6;
            uls.factorizeMatrix(graded);
            assertEquals(2, uls.information().entriesDropped);
            uls.control().maxFactorSize = 4;
            assertEquals(Status.REAL_SPACE_LIMIT, uls.factorizeMatrix(EXAMPLE));
        }
    }

    @Test
    void mistakesAreNamedAndStrayEntriesCounted() {
        try (Uls uls = Uls.initialize()) {
            assertRefused(
                    Status.CALL_ORDER, "factorization", () -> uls.solveSystem(new double[1], new double[1], false));
            uls.factorizeMatrix(GeneralPattern.coordinate(1, 1, new int[] {0, 0, 5}, new int[3])
                    .withValues(1, 1, 9));
            assertEquals(1, uls.information().outOfRange);
            assertEquals(1, uls.information().duplicates);
            assertRefused("finite", () -> uls.solveSystem(new double[] {Double.NaN}, new double[1], false));
            double[] x = {6};
            assertTrue(uls.solveSystem(x, x, false).isSuccess());
            assertEquals(3, x[0]);
        }
    }
}
