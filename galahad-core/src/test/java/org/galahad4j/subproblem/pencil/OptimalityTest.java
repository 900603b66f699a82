package org.galahad4j.subproblem.pencil;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.factorized.Change;
import org.galahad4j.subproblem.factorized.DenseFactorization;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.galahad4j.subproblem.rqs.Rqs;
import org.galahad4j.subproblem.trs.Trs;
import org.galahad4j.subproblem.trs.TrsControl;
import org.galahad4j.subproblem.trs.TrsResult;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.jspecify.annotations.Nullable;

/**
 * A point is a global minimizer exactly if it is stationary, H + λM is semidefinite on the null space, and λ goes with
 * its norm. Each problem is solved at a random scale, and checked at its own.
 */
class OptimalityTest {
    private static final double TOLERANCE = 1e-9;
    private static final double[] POWERS = {2.2, 3, 3, 4, 6};

    @Property(seed = "1", tries = 800)
    void trsFindsTheGlobalMinimizer(@ForAll long seed) {
        Case test = new Case(seed);
        try (Trs trs = Trs.initialize()) {
            boolean equality = test.random.nextInt(4) == 0;
            trs.control().equalityProblem = equality;
            test.vary(trs.control());
            for (double radius : new double[] {test.problem.radius, test.problem.radius / 3}) {
                Status status =
                        trs.solveProblem(radius * test.length, 0, test.c, test.h, test.x, test.m, test.a, test.y);
                double multiplier = test.check(status, trs.information());
                assertAtMost(radius * (1 + TOLERANCE), test.norm, "the norm");
                if (equality || multiplier != 0) {
                    assertEquals(radius, test.norm, TOLERANCE * radius);
                }
                assertAtMost(equality ? Double.MAX_VALUE : 0, -multiplier, "minus the multiplier");
            }
        }
    }

    @Property(seed = "2", tries = 800)
    void rqsFindsTheGlobalMinimizer(@ForAll long seed) {
        Case test = new Case(seed);
        double power = POWERS[test.random.nextInt(POWERS.length)];
        double first = Math.max(1, -test.problem.spectrum[0]) / Math.pow(test.problem.radius, power - 2);
        try (Rqs rqs = Rqs.initialize()) {
            test.vary(rqs.control());
            for (double weight : new double[] {first, 3 * first}) {
                double scaled = weight * test.curvature / Math.pow(test.length, power - 2);
                Status status = rqs.solveProblem(power, scaled, 0, test.c, test.h, test.x, test.m, test.a, test.y);
                double multiplier = test.check(status, rqs.information());
                assertEquals(weight * Math.pow(test.norm, power - 2), multiplier, TOLERANCE * multiplier);
            }
        }
    }

    /** Adding a small multiple of a row to a combination of the others leaves the null space as it was. */
    @Property(seed = "3", tries = 100)
    void nearlyDependentRowsStillConstrain(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 5 + random.nextInt(15);
        SymmetricMatrix h = Sparse.symmetric(Dense.randomSymmetric(random, n, 1));
        double[] c = random.nextBoolean() ? new double[n] : Dense.randomVector(random, n);
        double[][] rows = Dense.randomMatrix(random, 3, n);
        TrsResult apart = Trs.solve(h, c, 2, null, Sparse.general(rows), new TrsControl());
        double distance = Math.pow(10, -random.nextInt(2, 11));
        rows[2] = Dense.plus(Dense.plus(rows[0], -2, rows[1]), distance, rows[2]);
        TrsResult close = Trs.solve(h, c, 2, null, Sparse.general(rows), new TrsControl());
        assertEquals(Status.SUCCESS, close.status());
        assertEquals(apart.inform().obj, close.inform().obj, TOLERANCE + 1e-13 / distance);
        double[] gradient =
                Dense.plus(Dense.plus(c, 1, Sparse.multiply(h, close.x())), close.inform().multiplier, close.x());
        double[] residual = Dense.plus(gradient, 1, Dense.multiply(Dense.transpose(rows), close.y()));
        assertAtMost(TOLERANCE + 1e-13 / distance, Dense.norm(residual), "the residual");
    }

    private static final class Case {
        final Random random;
        final RandomProblem problem;
        final double curvature;
        final double length;
        final SymmetricMatrix h;
        final @Nullable SymmetricMatrix m;
        final @Nullable GeneralMatrix a;
        final double[] c;
        final double[] x;
        final double[] y;
        double norm;

        Case(long seed) {
            random = new Random(seed);
            problem = new RandomProblem(random);
            curvature = Math.scalb(1.0, random.nextInt(-300, 301));
            length = Math.scalb(1.0, random.nextInt(-100, 101));
            h = Sparse.symmetric(problem.h);
            Arrays.setAll(h.values(), p -> curvature * h.values()[p]);
            m = problem.euclidean ? null : Sparse.symmetric(problem.m);
            a = problem.a.length == 0 ? null : Sparse.general(problem.a);
            c = times(curvature * length, problem.c);
            x = new double[c.length];
            y = new double[problem.a.length];
        }

        /** No option, however unhelpful, may spoil the answer. */
        void vary(FactorizedControl control) {
            if (random.nextBoolean()) {
                return;
            }
            control.denseFactorization = List.of(DenseFactorization.values()).get(random.nextInt(3));
            control.taylorMaxDegree = random.nextInt(5);
            control.inverseItmax = random.nextInt(6);
            control.startInvitTol = random.nextDouble();
            control.initializeApproxEigenvector = random.nextBoolean();
            control.spaceCritical = random.nextInt(4) == 0;
            control.newH = List.of(Change.values()).get(random.nextInt(2));
            control.newM = Change.NONE;
            control.newA = Change.NONE;
            control.useInitialMultiplier = random.nextBoolean();
            control.initialMultiplier = curvature * random.nextGaussian() * Math.pow(10, random.nextInt(-20, 21));
            if (random.nextInt(3) == 0) {
                control.lower = curvature * 10 * random.nextGaussian();
                control.upper = control.lower + curvature * 10 * random.nextInt(3);
            }
        }

        /** Checks all but the link between the norm and the multiplier, and returns the latter. */
        double check(Status status, FactorizedInform inform) {
            assertEquals(Status.SUCCESS, status, problem.kind + ": " + inform.message);
            double multiplier = inform.multiplier / curvature;
            double[] point = times(1 / length, x);
            double[] hx = Dense.multiply(problem.h, point);
            double[] mx = Dense.multiply(problem.m, point);
            norm = Math.sqrt(Dense.dot(point, mx));
            double size = Math.abs(multiplier)
                    + Arrays.stream(problem.h).mapToDouble(Dense::norm).max().orElseThrow();
            double force = size * norm + Dense.norm(problem.c);
            // When c lies in the span of the rows of A, x is nothing but rounding error.
            double reach = norm + 1e-16 * Dense.norm(problem.c);
            double[] residual = Dense.plus(Dense.plus(problem.c, 1, hx), multiplier, mx);
            for (int i = 0; i < y.length; i++) {
                residual = Dense.plus(residual, y[i] / curvature / length, problem.a[i]);
                assertEquals(0, Dense.dot(problem.a[i], point), TOLERANCE * Dense.norm(problem.a[i]) * reach, "Ax");
            }
            assertAtMost(TOLERANCE * force, Dense.norm(residual), problem.kind + ": the residual");
            double pole = -problem.spectrum[0];
            assertAtMost(multiplier + TOLERANCE * (size + 1), pole, problem.kind + ": the pole");
            assertAtMost(Math.max(0, pole) + TOLERANCE * size, inform.pole / curvature, "the reported pole");
            double objective = Dense.dot(point, Dense.plus(problem.c, 0.5, hx));
            assertEquals(objective, inform.obj / curvature / length / length, TOLERANCE * force * norm);
            assertEquals(norm, inform.xNorm / length, TOLERANCE * norm);
            assertAtMost(60, inform.factorizations, problem.kind + ": the factorizations");
            return multiplier;
        }

        private static double[] times(double factor, double[] vector) {
            return Arrays.stream(vector).map(entry -> factor * entry).toArray();
        }
    }
}
