package org.galahad4j.methods.convexity;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

class ConvexWeightTest {
    private static SymmetricEigen randomHessian(Random random, int n) {
        double[] values =
                random.doubles(n, -3, 1).map(exponent -> Math.pow(10, exponent)).toArray();
        return SymmetricEigen.of(Dense.withSpectrum(values, Dense.randomBasis(random, n)));
    }

    /** A sum of cubes of random linear forms. */
    private static double[][][] randomTensor(Random random, int n) {
        double[][][] w = new double[n][n][n];
        for (double[] v : Dense.randomMatrix(random, 2 * n, n)) {
            for (int k = 0; k < n; k++) {
                for (int i = 0; i < n; i++) {
                    w[k][i] = Dense.plus(w[k][i], v[k] * v[i], v);
                }
            }
        }
        return w;
    }

    /** The least weight that keeps the curvature along the unit vector y from being negative at any s. */
    private static double neededAlong(SymmetricEigen h, double[][][] w, double[] y) {
        double[] parts = Dense.multiply(h.vectors(), y);
        double curvature = IntStream.range(0, y.length)
                .mapToDouble(i -> h.values()[i] * parts[i] * parts[i])
                .sum();
        double[] v = Arrays.stream(w)
                .mapToDouble(slice -> Dense.dot(y, Dense.multiply(slice, y)))
                .toArray();
        return (Dense.dot(v, v) - 2 * Math.pow(Dense.dot(v, y), 2) / 3) / (4 * curvature);
    }

    @Test
    void oneUnknownHasAClosedForm() {
        SymmetricEigen h = SymmetricEigen.of(new double[][] {{2}});
        assertEquals(25.0 / 24, ConvexWeight.least(h, new double[][][] {{{5}}}), 1e-6);
        assertEquals(0, ConvexWeight.least(h, new double[1][1][1]));
    }

    /** A biquadratic form with two unknowns on one side is a sum of squares if it is never negative. */
    @Property(seed = "3", tries = 20)
    void forTwoUnknownsItIsTheLeastConvexWeight(@ForAll long seed) {
        Random random = new Random(seed);
        SymmetricEigen h = randomHessian(random, 2);
        double[][][] w = randomTensor(random, 2);
        double needed = IntStream.range(0, 40_000)
                .mapToDouble(k -> k * Math.PI / 40_000)
                .map(angle -> neededAlong(h, w, new double[] {Math.cos(angle), Math.sin(angle)}))
                .max()
                .orElseThrow();
        assertEquals(needed, ConvexWeight.least(h, w), 1e-4 * needed);
    }

    @Property(seed = "4", tries = 10)
    void itLiesBetweenWhatConvexityNeedsAndTheBound(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 3 + random.nextInt(2);
        SymmetricEigen h = randomHessian(random, n);
        double[][][] w = randomTensor(random, n);
        double least = ConvexWeight.least(h, w);
        assertAtMost(0.999 * ConvexWeight.bound(h, w), least, "the least weight");
        for (double[] y : h.vectors()) {
            assertAtMost(least, neededAlong(h, w, y), "the weight that one direction needs");
        }
        Vectors.scale(8, h.values(), h.values());
        assertEquals(least / 8, ConvexWeight.least(h, w), 1e-5 * least);
    }
}
