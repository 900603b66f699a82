package org.galahad4j.subproblem.eqp;

import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sbls.Preconditioner;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Checks;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EqpTest {
    private static final SymmetricMatrix H = Sparse.symmetric(new double[][] {{1, 0, 4}, {0, 2, 0}, {4, 0, 3}});
    private static final GeneralMatrix A = Sparse.general(new double[][] {{2, 1, 0}, {0, 1, 1}});
    private static final double[] G = {0, 2, 0};
    private static final double[] C = {-2, -2};

    private final double[] x = new double[3];
    private final double[] y = new double[2];

    @Test
    void solvesTheManualsExample() {
        EqpControl control = new EqpControl();
        control.printLevel = 1;
        List<String> lines = Checks.printedLines(control);

        EqpResult result = Eqp.solve(H, G, 1, A, C, control);

        assertEquals(Status.SUCCESS, result.status());
        assertEquals(1, result.inform().cgIter);
        assertEquals(7.0541, result.inform().obj, 5e-5);
        assertArrayEquals(new double[] {0.32432, 1.3514, 0.64865}, result.x(), 5e-5);
        assertContains("7.05405405e+00", lines.getLast());
    }

    @Test
    void aResolveDoesNotFactorize() {
        try (Eqp eqp = Eqp.initialize()) {
            eqp.control().sblsControl.printLevel = 1;
            eqp.importProblem(H.pattern(), A.pattern());
            List<String> factorizations = Checks.printedLines(eqp.control());
            eqp.solveQp(H.values(), G, 1, A.values(), C, x, y);
            assertContains("SBLS", factorizations.getFirst());
            factorizations.clear();
            double[] g = {1, -1, 3};
            double[] c = {5, 0};

            assertEquals(Status.SUCCESS, eqp.resolveQp(g, 2, c, x, y));

            EqpResult afresh = Eqp.solve(H, g, 2, A, c);
            assertArrayEquals(afresh.x(), x, 1e-13);
            assertArrayEquals(afresh.y(), y, 1e-13);
            assertEquals(afresh.inform().obj, eqp.information().obj, 1e-12);
            assertEquals(List.of(), factorizations);
        }
    }

    @Test
    void aDistantTargetCostsTheObjectiveNoDigits() {
        double far = 1e8;
        double[] target = {far, far, far};
        double[] multiplier = new double[1];
        try (Eqp eqp = Eqp.initialize()) {
            eqp.importProblem(SymmetricPattern.diagonal(3), GeneralPattern.dense(1, 3));

            // The nearest point with x0 - x1 = 5 moves them by 4 and -1, as the weights are 1 and 2.
            Status status = eqp.solveSldqp(
                    new double[] {1, 2, 3},
                    target,
                    new double[3],
                    1,
                    new double[] {1, -1, 0},
                    new double[] {-5},
                    x,
                    multiplier);

            assertEquals(Status.SUCCESS, status);
            assertArrayEquals(new double[] {far + 4, far - 1, far}, x, 1e-6);
            assertEquals(11, eqp.information().obj, 1e-6);
            assertEquals(4, multiplier[0], 1e-6);
        }
    }

    @Test
    void thereMayBeNoConstraintsOrNoFreedom() {
        SymmetricMatrix h = SymmetricPattern.diagonal(2).withValues(2, 4);
        double[] g = {2, 4};
        GeneralMatrix square = Sparse.general(new double[][] {{1, 1}, {1, -1}});

        EqpResult free = Eqp.solve(h, g, 0, GeneralPattern.dense(0, 2).withValues(), new double[0]);
        EqpResult fixed = Eqp.solve(h, g, 0, square, new double[] {-3, -1});

        assertTrue(free.status().isSuccess() && fixed.status().isSuccess());
        assertArrayEquals(new double[] {-1, -1}, free.x(), 1e-14);
        assertArrayEquals(new double[] {2, 1}, fixed.x(), 1e-14);
        assertArrayEquals(new double[] {7, -1}, fixed.y(), 1e-13);
    }

    @Test
    void iterationsAreCountedAndLimited() {
        SymmetricMatrix h = Sparse.laplacian(-0.1, 200);
        GeneralMatrix a = new Sparse().add(0, 3, 1).add(0, 90, 2).general(1, 200);
        double[] g = Dense.randomVector(new Random(1), 200);
        EqpControl control = new EqpControl();
        control.preconditioner = Preconditioner.IDENTITY;
        int roughly = Eqp.solve(h, g, 0, a, new double[1], control).inform().cgIter;
        control.innerStopRelative = 1e-8;

        EqpInform accurate = Eqp.solve(h, g, 0, a, new double[1], control).inform();
        control.cgMaxit = roughly;
        EqpInform limited = Eqp.solve(h, g, 0, a, new double[1], control).inform();

        assertEquals(Status.SUCCESS, accurate.status);
        assertEquals(roughly, accurate.cgIterInter);
        assertTrue(accurate.cgIter > 2 * roughly);
        assertEquals(Status.ITERATION_LIMIT, limited.status);
        assertEquals(Preconditioner.AUTOMATIC, control.sblsControl.preconditioner);
    }

    @Test
    void theSifFileStatesTheProblem(@TempDir Path folder) throws IOException {
        EqpControl control = new EqpControl();
        control.generateSifFile = true;
        control.sifFileName = folder.resolve("problem.SIF").toString();

        Eqp.solve(H, new double[] {0, -1e-7 / 3, 0}, 1, A, C, control);

        List<String> lines = Files.readAllLines(Path.of(control.sifFileName));
        List<String> wanted = List.of(
                " N  OBJ       X2        -3.333333E-8",
                " E  C1        X1        2.0",
                "    RHS       OBJ       -1.0",
                "    RHS       C2        2.0",
                "    X3        X1        4.0",
                "ENDATA");
        assertEquals(wanted, lines.stream().filter(wanted::contains).toList());
        control.sifFileName = folder.toString();
        List<String> warnings = Checks.printedLines(control);
        assertEquals(Status.SUCCESS, Eqp.solve(H, G, 1, A, C, control).status());
        assertContains("cannot be written", warnings.getFirst());
    }

    @Test
    void mistakesAreNamedAndLeaveTheSolverUsable() {
        SymmetricPattern upper = SymmetricPattern.coordinate(3, new int[] {0}, new int[] {2});
        try (Eqp eqp = Eqp.initialize()) {
            assertRefused(Status.CALL_ORDER, "import", () -> eqp.solveQp(H.values(), G, 1, A.values(), C, x, y));
            assertRefused(Status.UPPER_ENTRY, "above the diagonal", () -> eqp.importProblem(upper, A.pattern()));
            assertRefused("columns", () -> eqp.importProblem(H.pattern(), GeneralPattern.dense(1, 2)));
            eqp.importProblem(H.pattern(), A.pattern());
            assertRefused(Status.CALL_ORDER, "solve", () -> eqp.resolveQp(G, 1, C, x, y));
            assertRefused("f is NaN", () -> eqp.solveQp(H.values(), G, Double.NaN, A.values(), C, x, y));
            assertRefused("y has 3 entries", () -> eqp.solveQp(H.values(), G, 1, A.values(), C, x, x));
            assertEquals(Status.SUCCESS, eqp.solveQp(H.values(), G, 1, A.values(), C, x, y));
        }
    }
}
