package org.galahad4j.linear.sls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;

/** Random matrices, judged by residuals and by a dense eigendecomposition. */
class SlsPropertyTest {
    @Property(seed = "1", tries = 500)
    void inertiaAndRankAreThoseOfTheEigenvalues(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 120) int n,
            @ForAll Ordering ordering,
            @ForAll Scaling scaling) {
        Random random = new Random(seed);
        // Sparse draws leave zero diagonals and empty rows, so 2 by 2, delayed and zero pivots all occur.
        double[][] dense = Dense.randomSymmetric(random, n, Math.pow(n, -random.nextDouble()));
        double[] eigenvalues = Dense.eigenvalues(dense);
        Assume.that(Arrays.stream(eigenvalues).map(Math::abs).noneMatch(size -> size > 1e-13 && size < 1e-7));
        SymmetricMatrix matrix = Sparse.symmetric(dense);
        SlsControl control = new SlsControl();
        control.ordering = ordering;
        control.scaling = scaling;
        control.relativePivotTolerance = random.nextBoolean() ? 0.01 : 0.5;
        double[] b = Sparse.multiply(matrix, Dense.randomVector(random, n));

        SlsResult result = Sls.solve(matrix, b, control);

        assertEquals(Status.SUCCESS, result.status(), result.inform().message);
        assertAtMost(1e-13, Sparse.backwardError(matrix, result.x(), b), "the backward error");
        assertEquals(Arrays.stream(eigenvalues).filter(e -> e < -1e-10).count(), result.inform().negativeEigenvalues);
        assertEquals(Arrays.stream(eigenvalues).filter(e -> Math.abs(e) > 1e-10).count(), result.inform().rank);
    }

    @Property(seed = "2", tries = 500)
    void rankSurvivesCancellationAtAnyScale(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 70) int n,
            @ForAll @IntRange(min = -120, max = 120) int exponent) {
        Random random = new Random(seed);
        double[] eigenvalues = new double[1 + random.nextInt(n - 1)];
        Arrays.setAll(eigenvalues, k -> (k % 3 == 0 ? -1 : 1) * (1 + random.nextDouble()) * Math.pow(10, exponent));
        SymmetricMatrix matrix = Sparse.symmetric(Dense.withSpectrum(eigenvalues, Dense.randomBasis(random, n)));
        double[] b = Sparse.multiply(matrix, Dense.randomVector(random, n));

        SlsResult consistent = Sls.solve(matrix, b);
        SlsResult inconsistent = Sls.solve(matrix, Dense.randomVector(random, n));

        assertEquals(eigenvalues.length, consistent.inform().rank);
        assertEquals(Math.ceilDiv(eigenvalues.length, 3), consistent.inform().negativeEigenvalues);
        assertAtMost(1e-12, Sparse.backwardError(matrix, consistent.x(), b), "the backward error");
        assertEquals(Status.SOLVE_FAILED, inconsistent.status());
        assertTrue(inconsistent.inform().alternative);
    }

    @Property(seed = "3", tries = 200)
    void everySolverSolvesDefiniteSystemsWholeAndInParts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 90) int n,
            @ForAll LinearSolver solver,
            @ForAll PivotControl pivoting,
            @ForAll Scaling scaling) {
        Random random = new Random(seed);
        double[][] dense = Dense.randomSymmetric(random, n, 2.0 / n);
        double shift = 0.1 - Dense.eigenvalues(dense)[0];
        for (int i = 0; i < n; i++) {
            dense[i][i] += shift;
        }
        SymmetricMatrix matrix = Sparse.symmetric(dense);
        double[] b = Dense.randomVector(random, n);
        try (Sls sls = Sls.initialize(solver, new SlsControl())) {
            sls.control().pivotControl = pivoting;
            sls.control().scaling = scaling;
            sls.analyseMatrix(matrix.pattern());
            assertEquals(Status.SUCCESS, sls.factorizeMatrix(matrix.values()));
            double[] whole = b.clone();
            sls.solveSystem(whole);
            double[] inParts = b.clone();
            for (Part part : new Part[] {Part.L, Part.D, Part.U}) {
                sls.partialSolveSystem(part, inParts);
            }
            double[] root = b.clone();
            sls.partialSolveSystem(Part.S, root);

            assertAtMost(1e-14, Sparse.backwardError(matrix, whole, b), "the backward error");
            assertArrayEquals(whole, inParts, 1e-11);
            assertEquals(Dense.dot(b, whole), Dense.dot(root, root), 1e-10);
            assertEquals(0, sls.information().staticPivots);
        }
    }

    @Property(seed = "4")
    void raisedPivotsGiveTheFactorsOfADefiniteMatrixWithALargerDiagonal(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int n, @ForAll LinearSolver solver) {
        Random random = new Random(seed);
        double[][] dense = Dense.randomSymmetric(random, n, 0.2);
        dense[0][0] = -1;
        SymmetricMatrix matrix = Sparse.symmetric(dense);
        try (Sls sls = Sls.initialize(solver, new SlsControl())) {
            sls.control().pivotControl = PivotControl.MADE_DEFINITE;
            sls.control().zeroPivotTolerance = 1e-2;
            sls.analyseMatrix(matrix.pattern());
            sls.factorizeMatrix(matrix);
            double[] b = Dense.randomVector(random, n);
            double[] x = b.clone();
            assertEquals(Status.SUCCESS, sls.solveSystem(x));

            // (A + E) x = b reveals each entry of the diagonal E.
            double[] raisedTimesX = Dense.plus(b, -1, Sparse.multiply(matrix, x));
            double largest = 0;
            for (int i = 0; i < n; i++) {
                assertAtMost(1e-6, -raisedTimesX[i] / x[i], "a decrease of the diagonal");
                largest = Math.max(largest, raisedTimesX[i] / x[i]);
            }
            assertEquals(sls.information().largestModifiedPivot, largest, 1e-6 * largest);
            assertTrue(Arrays.stream(sls.blockDiagonal().diagonal()).allMatch(pivot -> pivot > 0));
        }
    }

    @Property(seed = "5", tries = 30)
    void aMatrixThatNeedsOnlyTwoByTwoPivotsIsSolved(@ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int half) {
        Random random = new Random(seed);
        Sparse entries = new Sparse();
        for (int i = 0; i < half; i++) {
            for (int j = 0; j < half; j++) {
                entries.add(half + i, j, random.nextGaussian());
            }
        }
        SymmetricMatrix matrix = entries.symmetric(2 * half);
        double[] b = Dense.randomVector(random, 2 * half);

        SlsResult result = Sls.solve(matrix, b);

        assertAtMost(1e-13, Sparse.backwardError(matrix, result.x(), b), "the backward error");
        assertEquals(half, result.inform().negativeEigenvalues);
        assertEquals(half, result.inform().twoByTwoPivots);
    }
}
