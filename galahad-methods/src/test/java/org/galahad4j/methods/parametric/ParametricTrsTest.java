package org.galahad4j.methods.parametric;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.TrustRegion;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParametricTrsTest {
    enum Kind {
        EASY,
        CONVEX,
        SINGULAR,
        HARD,
        NEARLY_HARD,
        NO_GRADIENT
    }

    /** A problem whose exact solution comes from its known spectrum. */
    private record Known(double[][] h, double[] c, double[] values, double[] parts) {
        static Known random(Random random, Kind kind) {
            int n = 1 + random.nextInt(50);
            double scale = Math.pow(10, random.nextDouble(-4, 4));
            double[] values = random.doubles(n, kind == Kind.CONVEX ? 0.01 : -1, 1)
                    .map(v -> scale * v)
                    .sorted()
                    .toArray();
            double[] parts = Dense.plus(new double[n], scale, Dense.randomVector(random, n));
            int multiplicity = 1 + random.nextInt(Math.min(n, 5));
            double share =
                    switch (kind) {
                        case HARD, SINGULAR -> 0;
                        case NEARLY_HARD -> Math.pow(10, random.nextDouble(-11, -2));
                        default -> 1;
                    };
            double least = values[0];
            for (int i = 0; i < n; i++) {
                values[i] = (i < multiplicity ? least : values[i]) - (kind == Kind.SINGULAR ? least : 0);
                parts[i] *= kind == Kind.NO_GRADIENT ? 0 : i < multiplicity ? share : 1;
            }
            double[][] basis = Dense.randomBasis(random, n);
            return new Known(
                    Dense.withSpectrum(values, basis), Dense.multiply(Dense.transpose(basis), parts), values, parts);
        }

        double least(double radius, boolean onSphere) {
            return DiagonalProblem.solve(new TrustRegion(radius, onSphere), values, parts, new double[c.length])
                    .quadratic();
        }
    }

    @Property(seed = "5", tries = 600)
    void findsGlobalMinimizers(@ForAll long seed, @ForAll Kind kind) {
        Random random = new Random(seed);
        Known problem = Known.random(random, kind);
        ParametricTrs solver = ParametricTrs.initialize();
        double[] x = new double[problem.c.length];
        for (int solve = 0; solve < 2; solve++) {
            double radius = Math.pow(10, random.nextDouble(-2, 4));
            Status status = solve == 0
                    ? solver.solveProblem(radius, Sparse.symmetric(problem.h), problem.c, x)
                    : solver.resolveProblem(radius, x);
            assertEquals(Status.SUCCESS, status);
            checkOptimality(problem, radius, x, solver.information());
            checkHistory(problem, radius, solver.information().history);
        }
    }

    private static void checkOptimality(Known problem, double radius, double[] x, ParametricInform inform) {
        double allowed = 1e-8 * Dense.norm(problem.c) + 1e-12 * Vectors.maxNorm(problem.values) * radius;
        double[] gradient = Dense.plus(problem.c, 1, Dense.multiply(problem.h, x));
        assertAtMost(allowed, Dense.norm(Dense.plus(gradient, inform.multiplier, x)), "the residual");
        assertAtMost(radius * (1 + 1e-12), Dense.norm(x), "the norm");
        assertAtMost(inform.multiplier, Math.max(0, -problem.values[0] - allowed / radius), "the least multiplier");
        assertEquals(0, inform.multiplier * (radius - Dense.norm(x)), allowed);
        assertEquals(problem.least(radius, false), inform.obj, 2 * allowed * radius);
        assertEquals(Dense.dot(Dense.plus(gradient, 1, problem.c), x) / 2, inform.obj, allowed * radius);
    }

    private static void checkHistory(Known problem, double radius, List<DualPoint> history) {
        double reach = Dense.norm(problem.c) / radius;
        double noise = 1e-8 * reach + 1e-12 * Vectors.maxNorm(problem.values);
        double ceiling = 2 * problem.least(radius, true) / (radius * radius);
        for (DualPoint point : history) {
            assertEquals(problem.values[0], point.t(), reach + noise);
            assertAtMost(problem.values[0] + noise, point.eigenvalue(), "the eigenvalue");
            assertAtMost(ceiling + 2 * point.error() + noise, point.value(), "the dual value");
            for (DualPoint other : history) {
                assertFalse(
                        point.slope() > 1e-4 && other.slope() < -1e-4 && point.t() > other.t() + noise,
                        "the slope rises");
            }
        }
    }

    @Test
    void solvesTheHardCaseWithMultiplicityTwenty() {
        int n = 10_000;
        double[] diagonal = IntStream.range(0, n)
                .mapToDouble(i -> i % 500 == 0 ? -2 : Math.sin(i))
                .toArray();
        double[] z = IntStream.range(0, n)
                .mapToDouble(i -> i % 500 == 0 ? 0 : Math.cos(3.0 * i))
                .toArray();
        double[] c = IntStream.range(0, n)
                .mapToDouble(i -> -(diagonal[i] + 2) * z[i])
                .toArray();
        double radius = 1.1 * Dense.norm(z);
        ParametricResult result =
                ParametricTrs.solve(SymmetricPattern.diagonal(n).withValues(diagonal), c, radius);
        assertEquals(Status.SUCCESS, result.status());
        assertTrue(result.inform().hardCase);
        assertEquals(2, result.inform().multiplier, 1e-8);
        assertEquals(Dense.dot(c, z) / 2 - radius * radius, result.inform().obj, 1e-8 * radius * radius);
        assertEquals(radius, Dense.norm(result.x()), 1e-10 * radius);
        assertAtMost(100, result.inform().products, "the products");
    }

    @Test
    void aPositiveEigenvalueDoesNotProveAnInteriorSolution() {
        ParametricResult result =
                ParametricTrs.solve(SymmetricPattern.diagonal(2).withValues(1, 100), new double[] {-1.1, -10}, 1);
        assertEquals(1, Dense.norm(result.x()), 1e-12);
        assertTrue(result.inform().multiplier > 0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-150, 1e-20, 1e20, 1e150})
    void copesWithExtremeRadii(double radius) {
        SymmetricMatrix h = Sparse.laplacian(0, 40);
        double[] c = Dense.randomVector(new Random(1), 40);
        ParametricResult result = ParametricTrs.solve(h, c, radius);
        assertEquals(Status.SUCCESS, result.status());
        double[] gradient = Dense.plus(c, 1, Sparse.multiply(h, result.x()));
        assertAtMost(1e-7, Dense.norm(Dense.plus(gradient, result.inform().multiplier, result.x())), "the residual");
    }

    @Test
    void reportsMistakesAndLimits() {
        SymmetricMatrix h = Sparse.laplacian(1, 100);
        double[] c = Dense.randomVector(new Random(2), 100);
        double[] x = new double[100];
        ParametricTrs solver = ParametricTrs.initialize();
        assertRefused(Status.CALL_ORDER, "solveProblem", () -> solver.resolveProblem(1, x));
        assertRefused("radius", () -> solver.solveProblem(0, h, c, x));
        assertRefused("x has 3", () -> solver.solveProblem(1, h, c, new double[3]));
        assertEquals(Status.EVALUATION_FAILED, solver.solveProblem(1, (_, result) -> result[0] = Double.NaN, c, x));
        solver.control().maxProducts = 5;
        assertEquals(Status.ITERATION_LIMIT, solver.solveProblem(1, h, c, x));
        solver.control().maxProducts = 10_000;
        assertEquals(Status.SUCCESS, solver.solveProblem(1, h, c, x));
        int cold = solver.information().products;
        assertEquals(Status.SUCCESS, solver.resolveProblem(0.5, x));
        assertAtMost(cold / 2.0, solver.information().products, "the products of a warm start");
    }
}
