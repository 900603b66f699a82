package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.testing.Checks.assertAtMost;

import java.util.Arrays;
import java.util.Random;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.testing.Dense;
import org.jspecify.annotations.Nullable;

/** A quadratic whose pencil (H, M) has known eigenvalues, with a diagonal M. It counts its products. */
final class Quadratic {
    enum Spectrum {
        CONVEX,
        INDEFINITE,
        CONCAVE,
        SINGULAR,
        GRADED,
        ZERO
    }

    final int n;
    final double[] c;
    final double[] m;
    final double[][] h;
    final double leftmost;
    final double largest;
    int products;

    private final boolean preconditioned;

    Quadratic(long seed, Spectrum spectrum, boolean preconditioned, double scale) {
        Random random = new Random(seed);
        this.preconditioned = preconditioned;
        n = 1 + random.nextInt(25);
        double[] values = Dense.randomVector(random, n);
        Arrays.setAll(values, i -> scale * eigenvalue(spectrum, i, values[i]));
        leftmost = Arrays.stream(values).min().orElseThrow();
        largest = Vectors.maxNorm(values);
        m = new double[n];
        Arrays.setAll(m, _ -> preconditioned ? random.nextDouble(0.2, 5) : 1);
        h = Dense.withSpectrum(values, Dense.randomBasis(random, n));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                h[i][j] *= Math.sqrt(m[i] * m[j]);
            }
        }
        c = Dense.randomVector(random, n);
        Vectors.scale(scale, c, c);
    }

    private static double eigenvalue(Spectrum spectrum, int i, double normal) {
        return switch (spectrum) {
            case CONVEX -> Math.abs(normal) + 0.1;
            case INDEFINITE -> normal;
            case CONCAVE -> -Math.abs(normal);
            case SINGULAR -> i < 2 ? 0 : Math.abs(normal);
            case GRADED -> Math.pow(10, 2 * Math.clamp(normal, -2, 2)) * (i % 4 == 3 ? -1e-3 : 1);
            case ZERO -> 0;
        };
    }

    /** The symmetric tridiagonal matrix with this diagonal and ones beside it. */
    static LinearOperator chain(double diagonal) {
        return (v, result) -> Arrays.setAll(
                result, i -> diagonal * v[i] + (i > 0 ? v[i - 1] : 0) + (i + 1 < v.length ? v[i + 1] : 0));
    }

    static LinearOperator diagonal(double... entries) {
        return (v, result) -> Arrays.setAll(result, i -> entries[i] * v[i]);
    }

    static LinearOperator times(double factor) {
        return (v, result) -> Vectors.scale(factor, v, result);
    }

    static double[] ones(int n) {
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        return ones;
    }

    void multiply(double[] v, double[] result) {
        products++;
        Vectors.copy(Dense.multiply(h, v), result);
    }

    @Nullable
    LinearOperator preconditioner() {
        return preconditioned ? (v, result) -> Arrays.setAll(result, i -> v[i] / m[i]) : null;
    }

    double[] gradient(double[] x) {
        return Dense.plus(Dense.multiply(h, x), 1, c);
    }

    double value(double[] x) {
        return (Dense.dot(gradient(x), x) + Dense.dot(c, x)) / 2;
    }

    double norm(double[] x) {
        return weighted(x, 0.5);
    }

    private double weighted(double[] x, double power) {
        double[] scaled = new double[n];
        Arrays.setAll(scaled, i -> x[i] * Math.pow(m[i], power));
        return Vectors.norm(scaled);
    }

    /** With the right norm, (H + λM) x = −c and H + λM ⪰ 0 make x a global minimizer. */
    void assertStationary(double[] x, double multiplier) {
        double[] residual = gradient(x);
        Arrays.setAll(residual, i -> residual[i] + multiplier * m[i] * x[i]);
        assertAtMost(1.5e-8 * weighted(c, -0.5) + rounding(x), weighted(residual, -0.5), "the residual");
        assertAtMost(1e-10 * largest, -leftmost - multiplier, "the negative curvature left");
    }

    void assertGradient(double[] x, double[] reported) {
        double error = weighted(Dense.plus(gradient(x), -1, reported), -0.5);
        assertAtMost(1e-13 * weighted(c, -0.5) + rounding(x), error, "the error in Hx + c");
    }

    private double rounding(double[] x) {
        return 1e-13 * largest * norm(x);
    }
}
