package org.galahad4j.linear.sbls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class SblsTest {
    private static final SymmetricMatrix H = Sparse.symmetric(new double[][] {{1, 0, 4}, {0, 2, 0}, {4, 0, 3}});
    private static final GeneralMatrix A = Sparse.general(new double[][] {{2, 1, 0}, {0, 1, 1}});
    private static final GeneralMatrix FIRST_VARIABLE = Sparse.general(new double[][] {{1, 0}});

    private static SymmetricMatrix diagonal(double... entries) {
        return SymmetricPattern.diagonal(entries.length).withValues(entries);
    }

    @Test
    void solvesTheManualsExample() {
        SymmetricMatrix c = Sparse.symmetric(new double[][] {{0, 1}, {1, 0}});

        SblsResult result = Sbls.solve(H, A, c, new double[] {7, 4, 8, 2, 1});

        assertArrayEquals(new double[] {1, 1, 1, 1, 1}, result.solution(), 1e-13);
        assertFalse(result.inform().perturbed);
    }

    private static double[][] assemble(double[][] g, double[][] a, double c) {
        int n = g.length;
        double[][] whole = new double[n + a.length][n + a.length];
        for (int j = 0; j < n; j++) {
            System.arraycopy(g[j], 0, whole[j], 0, n);
            for (int i = 0; i < a.length; i++) {
                whole[n + i][j] = a[i][j];
                whole[j][n + i] = a[i][j];
                whole[n + i][n + i] = -c;
            }
        }
        return whole;
    }

    @Property(seed = "1", tries = 1500)
    void everyChoiceGivesTheRightInertiaAndSolvesItsOwnMatrix(
            @ForAll long seed, @ForAll Preconditioner preconditioner, @ForAll Factorization factorization) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(25);
        int rank = 1 + random.nextInt(n);
        int m = rank + (random.nextBoolean() ? 0 : random.nextInt(4));
        double c = random.nextInt(4) == 0 ? 0.5 : 0;
        double[][] a = Arrays.copyOf(Dense.randomBasis(random, n), m);
        for (int i = rank; i < m; i++) {
            a[i] = Dense.plus(a[random.nextInt(rank)], 2, a[random.nextInt(rank)]);
        }
        SblsControl control = new SblsControl();
        control.preconditioner = preconditioner;
        control.factorization = factorization;
        control.findBasisByTranspose = random.nextBoolean();
        control.definiteLinearSolver = random.nextBoolean() ? LinearSolver.POTR : LinearSolver.SSIDS;
        control.getNormResidual = true;
        SymmetricMatrix h = Sparse.symmetric(Dense.randomSymmetric(random, n, random.nextDouble()));
        SymmetricMatrix block = diagonal(random.doubles(m).map(_ -> c).toArray());
        try (Sbls sbls = Sbls.initialize(control)) {
            Status status = sbls.factorizeMatrix(h, Sparse.general(a), block, Dense.randomVector(random, n));
            Assume.that(!(factorization.insistsOnSchurComplement() && status == Status.WRONG_INERTIA));
            assertEquals(Status.SUCCESS, status, sbls.information().message);
            double[][] whole = assemble(sbls.leadingBlock().toArray(), a, c);
            double[] b = Dense.multiply(whole, Dense.randomVector(random, n + m));
            double[] solution = b.clone();

            assertEquals(Status.SUCCESS, sbls.solveSystem(solution), sbls.information().message);

            assertEquals(c == 0 ? rank : m, sbls.information().rank);
            assertEquals(
                    n,
                    Arrays.stream(Dense.eigenvalues(whole))
                            .filter(e -> e > 1e-13)
                            .count());
            double limit = 1e-11 * (1 + Dense.norm(solution));
            assertAtMost(limit, Dense.norm(Dense.plus(b, -1, Dense.multiply(whole, solution))), "the residual");
            assertAtMost(limit, sbls.information().normResidual, "the reported residual");
        }
    }

    private static double[][] leadingBlock(Preconditioner preconditioner) {
        SblsControl control = new SblsControl();
        control.preconditioner = preconditioner;
        control.semiBandwidth = 1;
        control.minDiagonal = 5;
        SymmetricMatrix h = Sparse.symmetric(new double[][] {{4, 1, 2}, {1, 6, 3}, {2, 3, 7}});
        try (Sbls sbls = Sbls.initialize(control)) {
            sbls.factorizeMatrix(h, Sparse.general(new double[][] {{1, 0, 0}}), null, new double[] {7, 8, 9});
            return sbls.leadingBlock().toArray();
        }
    }

    @Test
    void eachPreconditionerIsTheDocumentedMatrix() {
        double[][] h22 = {{0, 0, 0}, {0, 6, 3}, {0, 3, 7}};
        assertArrayEquals(diagonal(1, 1, 1).toArray(), leadingBlock(Preconditioner.IDENTITY));
        assertArrayEquals(diagonal(5, 6, 7).toArray(), leadingBlock(Preconditioner.DIAGONAL));
        assertArrayEquals(diagonal(7, 8, 9).toArray(), leadingBlock(Preconditioner.GIVEN_DIAGONAL));
        assertArrayEquals(diagonal(0, 1, 1).toArray(), leadingBlock(Preconditioner.IMPLICIT_IDENTITY));
        assertArrayEquals(new double[][] {{4, 1, 0}, {1, 6, 3}, {0, 3, 7}}, leadingBlock(Preconditioner.BAND));
        assertArrayEquals(new double[][] {{0, 1, 2}, {1, 6, 3}, {2, 3, 7}}, leadingBlock(Preconditioner.H22_AND_H21));
        assertArrayEquals(h22, leadingBlock(Preconditioner.H22));
        assertArrayEquals(h22, leadingBlock(Preconditioner.IMPLICIT_H22));
    }

    @Test
    void anUnfitMatrixIsPerturbedOrRefused() {
        double[] b = {1, 0, 1};
        SblsControl control = new SblsControl();
        assertTrue(Sbls.solve(diagonal(1, -1), FIRST_VARIABLE, null, b).inform().indefinite);
        assertFalse(Sbls.solve(diagonal(1, 0), FIRST_VARIABLE, null, b).inform().indefinite);
        assertFalse(Sbls.solve(diagonal(-1, 1), FIRST_VARIABLE, null, b).inform().perturbed);
        control.perturbToMakeDefinite = false;
        assertEquals(
                Status.WRONG_INERTIA,
                Sbls.solve(diagonal(1, -1), FIRST_VARIABLE, null, b, control).status());
        assertEquals(
                Status.BAD_PRECONDITIONER,
                Sbls.solve(diagonal(1, 0), FIRST_VARIABLE, null, b, control).status());
        control.allowSingular = true;
        assertEquals(
                Status.SUCCESS,
                Sbls.solve(diagonal(1, 0), FIRST_VARIABLE, null, b, control).status());
        assertTrue(Sbls.solve(diagonal(1, 0), FIRST_VARIABLE, null, new double[] {1, 1, 1}, control)
                .inform()
                .alternative);
    }

    @Test
    void dependentRowsCostNoSecondFactorizationAndMustBeConsistent() {
        GeneralMatrix twice = Sparse.general(new double[][] {{1, 1}, {2, 2}});

        SblsResult result = Sbls.solve(diagonal(1, 2), twice, null, new double[] {0, 0, 1, 3});

        assertEquals(Status.SOLVE_FAILED, result.status());
        assertTrue(result.inform().alternative && result.inform().rankDef);
        assertEquals(1, result.inform().factorizations);
        assertFalse(Sbls.solve(H, A, null, new double[5]).inform().searchedForDependence);
    }

    @Test
    void aLongRowWhoseRoundingErrorsAddUpIsStillFoundDependent() {
        int n = 100_000;
        Sparse a = new Sparse();
        for (int j = 0; j < n; j++) {
            a.add(0, j, 1).add(1 + j / 4, j, 1);
        }
        double[] threes = new double[n];
        Arrays.fill(threes, 3);

        SblsResult result = Sbls.solve(diagonal(threes), a.general(1 + n / 4, n), null, new double[n + 1 + n / 4]);

        assertEquals(n / 4, result.inform().rank);
    }

    @Property(seed = "2")
    void nearlyParallelRowsAreBothKept(@ForAll boolean diagonal, @ForAll boolean closer) {
        double gap = closer ? 1e-10 : 1e-7;
        GeneralMatrix a = Sparse.general(new double[][] {{1, 1, 1}, {1, 1 + gap, 1}});
        SymmetricMatrix h = diagonal ? diagonal(1, 2, 3) : Sparse.laplacian(0, 3);

        SblsResult result = Sbls.solve(h, a, null, new double[] {0, 0, 0, 1, 1 + 5 * gap});

        assertEquals(Status.SUCCESS, result.status(), result.inform().message);
        assertEquals(2, result.inform().rank);
        assertEquals(5, result.solution()[1], 1e-4);
    }

    @Test
    void theSchurComplementIsUsedWhereItApplies() {
        SblsControl control = new SblsControl();
        double[] b = {1, 1, 1, 1, 1};
        assertEquals(
                Factorization.SCHUR_COMPLEMENT,
                Sbls.solve(diagonal(1, 2, 3), A, null, b).inform().factorization);
        control.maxCol = 1;
        assertEquals(
                Factorization.AUGMENTED,
                Sbls.solve(diagonal(1, 2, 3), A, null, b, control).inform().factorization);
        control.factorization = Factorization.SCHUR_COMPLEMENT_ONLY;
        assertEquals(
                Status.SCHUR_COMPLEMENT_FAILED,
                Sbls.solve(diagonal(1, 2, 3), A, null, b, control).status());
        assertEquals(Status.WRONG_INERTIA, Sbls.solve(H, A, null, b, control).status());
    }

    @Test
    void aFalsePromiseOfUnchangedValuesDoesNoHarm() {
        try (Sbls sbls = Sbls.initialize()) {
            sbls.control().newH = 0;
            sbls.control().newA = 0;
            sbls.control().newC = 0;
            sbls.control().affine = true;
            sbls.importProblem(SymmetricPattern.diagonal(2), GeneralPattern.dense(1, 2), null);
            for (double curvature : new double[] {2, 2, 4}) {
                double[] sol = {0, 8, 99};
                sbls.factorizeMatrix(new double[] {1, curvature}, new double[] {1, 0}, new double[0], null);
                sbls.solveSystem(sol);
                assertArrayEquals(new double[] {0, 8 / curvature, 0}, sol, 1e-14);
            }
            assertRefused("H_val", () -> sbls.factorizeMatrix(new double[1], new double[2], new double[0], null));
            assertRefused(Status.CALL_ORDER, "factorization", () -> sbls.solveSystem(new double[3]));
            assertRefused("columns", () -> sbls.importProblem(H.pattern(), FIRST_VARIABLE.pattern(), null));
        }
    }
}
