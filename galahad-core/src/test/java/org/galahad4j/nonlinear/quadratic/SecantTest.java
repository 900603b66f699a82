package org.galahad4j.nonlinear.quadratic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.nonlinear.secant.LmsControl;
import org.galahad4j.nonlinear.secant.LmsInform;
import org.galahad4j.nonlinear.secant.SecControl;
import org.galahad4j.nonlinear.secant.ShaAlgorithm;
import org.galahad4j.nonlinear.secant.ShaControl;
import org.galahad4j.nonlinear.secant.ShaInform;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

class SecantTest {
    private static final int N = 6;

    private static double[] times(Secant secant, double[] vector) {
        double[] product = new double[vector.length];
        secant.multiply(vector, product);
        return product;
    }

    private static LimitedMemory limited(SecantFormula formula, int memory) {
        return new LimitedMemory(N, formula, memory, new LmsControl(), new LmsInform());
    }

    @Property(seed = "1", tries = 30)
    void bfgsStaysDefiniteAndItsTwoFormsAreInverse(@ForAll long seed) {
        Random random = new Random(seed);
        LimitedMemory limited = limited(SecantFormula.BFGS, 3);
        DenseSecant dense = new DenseSecant(N, SecantFormula.BFGS, new SecControl());
        for (int k = 0; k < 6; k++) {
            double[] s = Dense.randomVector(random, N);
            double[] y = Dense.plus(Dense.randomVector(random, N), k % 3 == 2 ? -5 : 5, s);
            for (Secant secant : List.of(limited, dense)) {
                double before = Dense.dot(s, times(secant, s));
                secant.update(s, y);
                if (Dense.dot(s, y) > 0) {
                    assertArrayEquals(y, times(secant, s), 1e-9);
                } else {
                    assertEquals(SecantFormula.DAMPING * before, Dense.dot(s, times(secant, s)), 1e-9);
                }
            }
            assertTrue(Dense.eigenvalues(dense.matrix.toArray())[0] > 0);
            double[] v = Dense.randomVector(random, N);
            double[] back = new double[N];
            limited.solve(times(limited, v), back);
            assertArrayEquals(v, back, 1e-8);
        }
    }

    @Property(seed = "2", tries = 30)
    void sr1LearnsAnIndefiniteQuadraticInNSteps(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] hessian = Dense.randomSymmetric(random, N, 1);
        Secant limited = limited(SecantFormula.SR1, 3);
        Secant dense = new DenseSecant(N, SecantFormula.SR1, new SecControl());
        for (int k = 0; k < N; k++) {
            double[] s = Dense.randomVector(random, N);
            double[] y = Dense.multiply(hessian, s);
            dense.update(s, y);
            limited.update(s, y);
            assertArrayEquals(y, times(limited, s), 1e-7, "the newest secant equation, of either curvature");
        }
        double[] v = Dense.randomVector(random, N);
        assertArrayEquals(Dense.multiply(hessian, v), times(dense, v), 1e-5);
    }

    @Test
    void aSparseMatrixWithDenseRowsIsLearnedInFewerStepsThanItsOrder() {
        int n = 200;
        SymmetricPattern arrow = StandardProblems.box(n).hessianPattern();
        for (ShaAlgorithm algorithm : ShaAlgorithm.values()) {
            Random random = new Random(3);
            SymmetricMatrix hessian = arrow.withValues(Dense.randomVector(random, arrow.valueCount()));
            ShaControl control = new ShaControl();
            control.approximationAlgorithm = algorithm;
            ShaInform inform = new ShaInform();
            SparseSecant secant = new SparseSecant(arrow, 100, control, inform);
            assertEquals(n, inform.maxDegree);
            assertEquals(algorithm == ShaAlgorithm.INDEPENDENT ? n + 1 : 5, inform.differencesNeeded);
            if (algorithm != ShaAlgorithm.INDEPENDENT) {
                double[] y = new double[n];
                for (int k = 0; k < 60; k++) {
                    double[] s = Dense.randomVector(random, n);
                    hessian.multiply(s, y);
                    secant.update(s, y);
                }
                assertArrayEquals(hessian.values(), secant.matrix.values(), 1e-2, algorithm.name());
            }
        }
    }
}
