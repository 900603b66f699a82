package org.galahad4j.precondition.psls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;

class PslsPropertyTest {
    @Property(seed = "1", tries = 500)
    void everyPreconditionerIsPositiveDefiniteAtAnyScale(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(25);
        SymmetricMatrix a = Sparse.symmetric(Dense.randomSymmetric(random, n, Math.pow(random.nextDouble(), 2)));
        double scale = Math.pow(1e150, random.nextInt(-1, 2));
        Arrays.setAll(a.values(), p -> scale * a.values()[p]);
        PslsControl control = randomControl(random, 1);
        control.minDiagonal *= scale;
        PslsResult result = Psls.preconditioner(a, control);
        assertEquals(Status.SUCCESS, result.status());
        double[][] inverse = dense(n, result.inverse());
        // A zero row need not share the scale of the others. A unit diagonal lets the eigenvalues see them both.
        double[] roots =
                IntStream.range(0, n).mapToDouble(i -> Math.sqrt(inverse[i][i])).toArray();
        IntStream.range(0, n).forEach(i -> Arrays.setAll(inverse[i], j -> inverse[i][j] / roots[i] / roots[j]));
        double[][] mirrored = Dense.transpose(inverse);
        IntStream.range(0, n).forEach(i -> assertArrayEquals(mirrored[i], inverse[i], 1e-9));
        assertTrue(Dense.eigenvalues(inverse)[0] > 0, () -> control.preconditioner + " at " + scale);
    }

    @Property(seed = "2", tries = 150)
    void aDefiniteMatrixThatFitsIsLeftAsItIs(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(60);
        double[][] a = definite(random, n);
        double[] scales =
                random.doubles(n, -4, 4).map(power -> Math.pow(10, power)).toArray();
        IntStream.range(0, n).forEach(i -> Arrays.setAll(a[i], j -> a[i][j] * (scales[i] * scales[j])));
        PslsControl control = exact(randomControl(random, 2));
        PslsResult result = Psls.preconditioner(Sparse.symmetric(a), control);
        double[] x = Dense.randomVector(random, n);
        double[] found = new double[n];
        result.inverse()
                .multiply(
                        Dense.multiply(
                                a,
                                IntStream.range(0, n)
                                        .mapToDouble(i -> x[i] / scales[i])
                                        .toArray()),
                        found);
        Arrays.setAll(found, i -> found[i] * scales[i]);
        assertArrayEquals(x, found, 1e-9);
        assertFalse(result.inform().perturbed);
    }

    @Property(seed = "3", tries = 60)
    void schnabelEskowAddsADiagonalWithinItsGershgorinBound(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(80);
        double[][] a = Dense.randomSymmetric(random, n, random.nextDouble());
        a[0][0] = -1;
        SymmetricMatrix sparse = Sparse.symmetric(a);
        double[] sums = sparse.absoluteRowSums();
        double bound = IntStream.range(0, n)
                .mapToDouble(i -> sums[i] - Math.abs(a[i][i]) - a[i][i])
                .max()
                .orElseThrow();
        try (Psls psls = Psls.initialize()) {
            psls.control().preconditioner = Preconditioner.SCHNABEL_ESKOW;
            psls.formPreconditioner(sparse);
            double[][] p = dense(n, psls::multiply);
            for (int i = 0; i < n; i++) {
                assertAtMost(bound + 1e-3, p[i][i] - a[i][i], "the change");
                assertAtMost(p[i][i] + 1e-12, a[i][i], "the given entry");
                p[i][i] = a[i][i];
                assertArrayEquals(a[i], p[i], 1e-11);
            }
        }
    }

    @Property(seed = "4", tries = 200)
    void anUpdateSolvesWithTheRemainingPartOfP(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(25);
        SymmetricMatrix a = Sparse.symmetric(definite(random, n));
        PslsControl control = randomControl(random, -1);
        int[] removed = random.ints(random.nextInt(n), 0, n).toArray();
        try (Psls psls = Psls.initialize(control)) {
            psls.importProblem(a.pattern());
            psls.formSubsetPreconditioner(
                    a.values(), random.ints(2L * n, 0, n).distinct().toArray());
            double[][] p = dense(n, psls::multiply);
            for (int row : removed) {
                assertEquals(Status.SUCCESS, psls.updatePreconditioner(null, new int[] {row}));
            }
            assertSolves(psls, p, removed, random);
        }
    }

    @Property(seed = "5", tries = 100)
    void subsetsAndNewFactorizationsUseTheRemainingPartOfA(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(25);
        double[][] a = definite(random, n);
        SymmetricMatrix sparse = Sparse.symmetric(a);
        int[] removed = random.ints(random.nextInt(2 * n), 0, n).distinct().toArray();
        int early = random.nextInt(removed.length + 1);
        int[] subset = IntStream.range(0, n)
                .filter(i -> Arrays.stream(removed, 0, early).noneMatch(row -> row == i))
                .toArray();
        try (Psls psls = Psls.initialize(exact(randomControl(random, 2)))) {
            psls.control().maxCol = random.nextInt(4);
            psls.importProblem(sparse.pattern());
            psls.formSubsetPreconditioner(sparse.values(), subset);
            for (int k = 0; k < removed.length; k += 2) {
                psls.updatePreconditioner(null, Arrays.copyOfRange(removed, k, Math.min(k + 2, removed.length)));
            }
            assertSolves(psls, a, removed, random);
        }
    }

    /** Asserts that P is this matrix, with the identity in the removed rows and columns. */
    private static void assertSolves(Psls psls, double[][] matrix, int[] removed, Random random) {
        for (int row : removed) {
            for (int i = 0; i < matrix.length; i++) {
                matrix[row][i] = i == row ? 1 : 0;
                matrix[i][row] = matrix[row][i];
            }
        }
        double[] x = Dense.randomVector(random, matrix.length);
        double[] b = Dense.multiply(matrix, x);
        assertEquals(Math.sqrt(Dense.dot(x, b)), psls.norm(x), 1e-9);
        assertEquals(Status.SUCCESS, psls.applyPreconditioner(b));
        assertArrayEquals(x, b, 1e-8);
    }

    private static PslsControl randomControl(Random random, int leastCode) {
        PslsControl control = new PslsControl();
        control.preconditioner = Preconditioner.of(random.nextInt(leastCode, 8));
        control.semiBandwidth = random.nextInt(-1, 6);
        control.icfsVectors = random.nextInt(-1, 4);
        control.mi28Lsize = random.nextInt(-1, 4);
        control.mi28Rsize = random.nextInt(-1, 4);
        control.spaceCritical = random.nextBoolean();
        control.mi28Control.iorder = random.nextInt(7);
        control.mi28Control.iscale = random.nextInt(1, 5);
        control.mi28Control.rrt = random.nextBoolean();
        List<LinearSolver> solvers = List.of(LinearSolver.values());
        control.definiteLinearSolver = solvers.get(random.nextInt(solvers.size()));
        control.symmetricLinearSolver = control.definiteLinearSolver;
        return control;
    }

    private static PslsControl exact(PslsControl control) {
        control.semiBandwidth = Integer.MAX_VALUE;
        control.icfsVectors = Integer.MAX_VALUE;
        control.mi28Lsize = Integer.MAX_VALUE;
        control.mi28Control.tau1 = 0;
        return control;
    }

    private static double[][] definite(Random random, int n) {
        double[][] a = Dense.randomSymmetric(random, n, random.nextDouble());
        double shift = 0.1 - Dense.eigenvalues(a)[0];
        IntStream.range(0, n).forEach(i -> a[i][i] += shift);
        return a;
    }

    private static double[][] dense(int n, LinearOperator operator) {
        double[][] columns = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = 1;
            operator.multiply(unit, columns[j]);
        }
        return columns;
    }
}
