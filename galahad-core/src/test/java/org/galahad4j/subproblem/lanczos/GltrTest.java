package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.subproblem.lanczos.Quadratic.chain;
import static org.galahad4j.subproblem.lanczos.Quadratic.diagonal;
import static org.galahad4j.subproblem.lanczos.Quadratic.ones;
import static org.galahad4j.subproblem.lanczos.Quadratic.times;
import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.gltr.GltrInform;
import org.galahad4j.subproblem.gltr.GltrResult;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltrTest {
    private static final int N = 100;

    private final Gltr gltr = Gltr.initialize();
    private final GltrControl control = gltr.control();
    private final double[] x = new double[N];
    private int products;

    /** An indefinite problem that takes a few dozen iterations. */
    private Status solve(double radius) {
        products = 0;
        LinearOperator counted = (v, result) -> {
            products++;
            chain(1).multiply(v, result);
        };
        return gltr.solveProblem(radius, counted, null, Dense.randomVector(new Random(1), N), x);
    }

    @Test
    void solvesTheManualsExample() {
        GltrInform inform =
                Gltr.solve(chain(-2), times(0.5), ones(10_000), 10, control).inform();
        assertEquals(-7.0711e2, inform.obj, 5e-3);
        assertEquals(7.0712, inform.multiplier, 5e-5);
        assertAtMost(11, inform.iter + inform.iterPass2, "the number of iterations");
    }

    /** Long enough for several threads, and of a length that leaves a short last block. */
    @Test
    void solvesALongProblem() {
        double[] c = Dense.randomVector(new Random(2), 150_001);
        GltrResult result = Gltr.solve(chain(2.5), c, 150);
        double[] product = new double[c.length];
        chain(2.5 + result.inform().multiplier).multiply(result.x(), product);
        assertAtMost(1.5e-8 * Dense.norm(c), Dense.norm(Dense.plus(product, 1, c)), "the residual");
        assertEquals(150, Dense.norm(result.x()), 1e-9);
    }

    /** c'Hc = 0, where conjugate gradients break down. */
    @Test
    void passesThroughZeroCurvature() {
        GltrResult result = Gltr.solve(diagonal(1, -1), ones(2), Math.sqrt(10) / 3);
        assertArrayEquals(new double[] {-1.0 / 3, -1}, result.x(), 1e-14);
        assertEquals(2, result.inform().multiplier, 1e-14);
        assertEquals(-1, result.inform().leftmost, 1e-14);
        assertTrue(result.inform().negativeCurvature);
    }

    /** Eigenvalues that only rounding tells apart cost the basis its orthogonality where x is longest. */
    @Test
    void correctsALengthThatLostOrthogonalitySpoils() {
        int repeated = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            double[] values = Dense.randomVector(random, 20);
            double[] weights = Dense.randomVector(random, 20);
            Arrays.fill(values, 0, 3, -4);
            Arrays.fill(weights, 0, 3, 1e-7);
            values[3] = -3.99;
            values[4] = 300;
            products = 0;
            double[][] basis = Dense.randomBasis(random, 20);
            double[][] h = Dense.withSpectrum(values, basis);
            double[] c = Dense.multiply(Dense.transpose(basis), weights);
            LinearOperator hessian = (v, result) -> {
                products++;
                Arrays.setAll(result, i -> Dense.dot(h[i], v));
            };
            GltrResult result = Gltr.solve(hessian, c, 1e8);
            double[] residual = Dense.plus(Dense.multiply(h, result.x()), result.inform().multiplier, result.x());
            assertEquals(Status.SUCCESS, result.status());
            double rounding = 1e-14 * Vectors.maxNorm(values) * 1e8;
            assertAtMost(rounding, Dense.norm(Dense.plus(residual, 1, c)), "the residual");
            assertEquals(1e8, Dense.norm(result.x()), 100);
            repeated += products > 2 * result.inform().iter ? 1 : 0;
        }
        assertTrue(repeated > 0, "no second pass was repeated");
    }

    @Test
    void keptVectorsSpareProductsAndChangeNothing() {
        solve(10);
        double[] expected = x.clone();
        int iterations = gltr.information().iter;
        assertEquals(2 * iterations - 1, products);
        control.extraVectors = 10;
        solve(10);
        assertEquals(2 * iterations - 10, products);
        assertArrayEquals(expected, x, 1e-13);
        control.extraVectors = Integer.MAX_VALUE;
        solve(10);
        assertEquals(iterations, products);
    }

    @Test
    void aSmallerRadiusNeedsNoFirstPassUnlessSpaceIsCritical() {
        solve(10);
        assertEquals(Status.SUCCESS, gltr.resolveProblem(1, x));
        assertEquals(0, gltr.information().iter);
        double[] expected = x.clone();
        control.spaceCritical = true;
        solve(10);
        assertEquals(Status.SUCCESS, gltr.resolveProblem(1, x));
        assertTrue(gltr.information().iter > 0);
        assertArrayEquals(expected, x, 1e-13);
    }

    @Test
    void aZeroGradientEndsAtOnceAndOnReentryToo() {
        Arrays.fill(x, 1);
        control.f0 = 3;
        assertEquals(Status.SUCCESS, gltr.solveProblem(1, chain(2), null, new double[N], x));
        assertEquals(Status.SUCCESS, gltr.resolveProblem(0.5, x));
        assertArrayEquals(new double[N], x);
        assertEquals(3, gltr.information().obj);
    }

    @Test
    void theEqualityProblemWithAZeroGradientFindsTheLeftmostEigenvector() {
        control.equalityProblem = true;
        GltrResult result = Gltr.solve(diagonal(3, 1, 2, 5), null, new double[4], 2, control);
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(2, Math.abs(result.x()[1]), 1e-12);
        assertEquals(-1, result.inform().multiplier, 1e-12);
        assertTrue(result.inform().hardCase);
    }

    @Test
    void limitsGiveTheBestPointAndSaySo() {
        control.itmax = 5;
        assertEquals(Status.ITERATION_LIMIT, solve(10));
        assertEquals(5, gltr.information().iter);
        assertEquals(10, Dense.norm(x), 1e-12);
        control.itmax = -1;
        control.lanczosItmax = 2;
        assertEquals(Status.ITERATION_LIMIT, solve(1));
        assertEquals(3, gltr.information().iter);
    }

    @Test
    void stopsBelowFMin() {
        control.f0 = 100;
        control.fMin = 0;
        assertEquals(Status.BELOW_F_MIN, solve(20));
        assertAtMost(0, gltr.information().obj, "the objective");
        assertEquals(Status.SUCCESS, solve(1));
    }

    @Test
    void absoluteThresholdsEndTheSolveEarly() {
        solve(10);
        int iterations = gltr.information().iter;
        control.stopAbsolute = 1e-2;
        solve(10);
        int early = gltr.information().iter;
        assertTrue(early < iterations);
        control.stopAbsolute = 0;
        control.rminvrZero = 1e-4;
        solve(10);
        assertEquals(early, gltr.information().iter);
    }

    @Test
    void printsATableAndWritesRitzValues(@TempDir Path folder) throws IOException {
        List<String> lines = printedLines(control);
        control.printLevel = 1;
        control.prefix = "'>'";
        control.printRitzValues = true;
        control.ritzFileName = folder.resolve("ritz").toString();
        Gltr.solve(diagonal(-1, 2, 7), null, ones(3), 1, control);
        assertEquals(5, lines.size());
        assertContains("> iter", lines.getFirst());
        double[] last = Arrays.stream(Files.readAllLines(folder.resolve("ritz"))
                        .getLast()
                        .strip()
                        .split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertArrayEquals(new double[] {-1, 2, 7}, last, 1e-13);

        control.ritzFileName = folder.resolve("absent/ritz").toString();
        assertEquals(Status.FILE_ERROR, solve(1));
    }

    @Test
    void nanFromAnyProductFailsAndLeavesTheSolverUsable() {
        int[] calls = {0};
        gltr.solveProblem(1, (v, result) -> spoil(chain(1), v, result, ++calls[0] < 0), times(2), ones(N), x);
        int total = calls[0];
        for (int call = 1; call <= total; call++) {
            int bad = call;
            calls[0] = 0;
            LinearOperator hessian = (v, result) -> spoil(chain(1), v, result, ++calls[0] == bad);
            assertEquals(Status.EVALUATION_FAILED, gltr.solveProblem(1, hessian, times(2), ones(N), x));
            assertArrayEquals(new double[N], x);
            calls[0] = 0;
            LinearOperator inverse = (v, result) -> spoil(times(2), v, result, ++calls[0] == bad);
            assertEquals(Status.EVALUATION_FAILED, gltr.solveProblem(1, chain(1), inverse, ones(N), x));
        }
        assertEquals(Status.SUCCESS, solve(1));
    }

    private static void spoil(LinearOperator operator, double[] v, double[] result, boolean now) {
        operator.multiply(v, result);
        result[7] = now ? Double.NaN : result[7];
    }

    @Test
    void anIndefinitePreconditionerIsReported() {
        assertEquals(Status.BAD_PRECONDITIONER, gltr.solveProblem(1, chain(2), times(-1), ones(N), x));
        assertEquals(
                Status.BAD_PRECONDITIONER,
                Gltr.solve(diagonal(1, 2, 3), diagonal(1, 1, -1), ones(3), 9, control)
                        .status());
    }

    @Test
    void refusesMistakes() {
        double[] r = ones(N);
        double[] vector = new double[N];
        assertRefused(Status.CALL_ORDER, "solveProblem", () -> gltr.resolveProblem(1, x));
        assertRefused("radius", () -> solve(0));
        assertRefused("radius", () -> solve(Double.NaN));
        assertRefused("n is 0", () -> Gltr.solve(chain(1), new double[0], 1));
        assertRefused("c[0]", () -> Gltr.solve(chain(1), new double[] {Double.NaN}, 1));
        assertRefused("r has 2", () -> gltr.solveProblem(Request.START, 1, x, ones(2), vector));
        assertRefused("two vectors", () -> gltr.solveProblem(Request.START, 1, x, r, r));
        assertRefused(Status.BAD_INPUT_STATUS, "multiply", () -> gltr.solveProblem(Request.MULTIPLY, 1, x, r, vector));
        assertEquals(Request.MULTIPLY, gltr.solveProblem(Request.START, 1, x, r, vector));
        assertRefused("dimension", () -> gltr.solveProblem(Request.MULTIPLY, 1, ones(2), ones(2), ones(2)));
        control.stopRelative = Double.NaN;
        assertRefused("stop_relative", () -> solve(1));
    }
}
