package org.galahad4j.subproblem.extended;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.nrek.Nrek;
import org.galahad4j.subproblem.nrek.NrekControl;
import org.galahad4j.subproblem.nrek.NrekResult;
import org.galahad4j.subproblem.trek.Trek;
import org.galahad4j.subproblem.trek.TrekInform;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;

/** Answers are judged by the conditions for a global minimizer, on pencils whose eigenvalues are known. */
class ExtendedKrylovPropertyTest {
    enum Spectrum {
        DEFINITE,
        ILL_CONDITIONED,
        INDEFINITE,
        GRADED,
        SINGULAR,
        HARD,
        HARD_MULTIPLE,
        HARD_CLUSTERED,
        NEARLY_HARD,
        ZERO_GRADIENT,
        ZERO_HESSIAN
    }

    /** H = B'WB and S = B'B, so that the pencil has the eigenvalues W. */
    private record Problem(double[][] h, double[][] s, double[] c, double leftmost, double size, boolean euclidean) {
        static Problem random(Random random, Spectrum kind, boolean euclidean) {
            int n = random.nextInt(1, 40);
            double scale = Math.pow(10, 30 * random.nextInt(-1, 2));
            double[] w = Dense.randomVector(random, n);
            double[] gradient = Dense.randomVector(random, n);
            Arrays.sort(w);
            shape(random, kind, w, gradient);
            double[][] b = Dense.randomBasis(random, n);
            for (int i = 0; i < n; i++) {
                w[i] *= scale;
                gradient[i] *= scale;
                b[i] = euclidean ? b[i] : Dense.plus(b[i], 0.3 / Math.sqrt(n), Dense.randomVector(random, n));
            }
            double[] ones = new double[n];
            Arrays.fill(ones, 1);
            return new Problem(
                    Dense.withSpectrum(w, b),
                    Dense.withSpectrum(ones, b),
                    Dense.multiply(Dense.transpose(b), gradient),
                    Arrays.stream(w).min().orElseThrow(),
                    Dense.norm(w),
                    euclidean);
        }

        private static void shape(Random random, Spectrum kind, double[] w, double[] gradient) {
            int few = Math.min(w.length, 3);
            w[0] = -Math.abs(w[0]) - 0.5;
            switch (kind) {
                case DEFINITE -> Arrays.setAll(w, i -> Math.abs(w[i]) + 0.01);
                case ILL_CONDITIONED -> Arrays.setAll(w, _ -> Math.pow(10, random.nextDouble(-6, 6)));
                case GRADED -> Arrays.setAll(w, i -> Math.copySign(Math.pow(10, random.nextDouble(-5, 5)), w[i] + 1));
                case SINGULAR -> {
                    Arrays.setAll(w, i -> i < few ? 0 : Math.abs(w[i]));
                    Arrays.fill(gradient, 0, few, random.nextInt(2));
                }
                case HARD -> gradient[0] = 0;
                case HARD_MULTIPLE, HARD_CLUSTERED -> {
                    double gap = kind == Spectrum.HARD_MULTIPLE ? 0 : Math.pow(10, random.nextDouble(-13, -3));
                    Arrays.setAll(w, i -> i < few ? w[0] + i * gap : w[i]);
                    Arrays.fill(gradient, 0, few, 0);
                }
                case NEARLY_HARD -> gradient[0] = Math.pow(10, random.nextDouble(-14, -3));
                case ZERO_GRADIENT -> Arrays.fill(gradient, 0);
                case ZERO_HESSIAN -> Arrays.fill(w, 0);
                case INDEFINITE -> {}
            }
        }

        SymmetricMatrix metric() {
            return euclidean ? null : Sparse.symmetric(s);
        }

        /** Checks stationarity, semidefiniteness and the report, and returns the norm of x. */
        double assertOptimal(double[] x, ExtendedKrylovInform inform) {
            assertEquals(Status.SUCCESS, inform.status, inform.message);
            double[] hx = Dense.multiply(h, x);
            double[] sx = Dense.multiply(s, x);
            double residual = Dense.norm(Dense.plus(Dense.plus(c, 1, hx), inform.multiplier, sx));
            double noise = 1e-12 * size * Dense.norm(x);
            assertAtMost(2e-7 * (Dense.norm(c) + inform.multiplier * Dense.norm(sx)) + noise, residual, "the residual");
            assertAtMost(inform.multiplier * (1 + 1e-8) + 1e-11 * size, -leftmost, "minus the leftmost eigenvalue");
            assertAtMost(0, -inform.multiplier, "minus the multiplier");
            double objective = Dense.dot(c, x) + Dense.dot(hx, x) / 2;
            assertEquals(objective, inform.obj, 1e-10 * Math.abs(objective) + noise * Dense.norm(x));
            double norm = Math.sqrt(Dense.dot(x, sx));
            assertEquals(norm, inform.xNorm, 1e-10 * norm);
            return norm;
        }
    }

    private static void vary(Random random, ExtendedKrylovControl control) {
        control.reorthogonalize = random.nextBoolean();
        control.stopCheckAllOrders = random.nextBoolean();
        control.spaceCritical = random.nextInt(4) == 0;
        control.stopResidual = random.nextInt(4) == 0 ? 0 : control.stopResidual;
    }

    @Property(seed = "11", tries = 400)
    void trekIsOptimalForShrinkingRadii(@ForAll long seed, @ForAll Spectrum kind, @ForAll boolean euclidean) {
        Random random = new Random(seed);
        Problem problem = Problem.random(random, kind, euclidean);
        SymmetricMatrix h = Sparse.symmetric(problem.h);
        SymmetricMatrix s = problem.metric();
        double[] x = new double[h.order()];
        try (Trek trek = Trek.initialize()) {
            vary(random, trek.control());
            trek.importProblem(h.pattern());
            if (s != null) {
                trek.importS(s.pattern());
            }
            for (double radius = Math.pow(10, random.nextDouble(-1, 7)); radius > 1e-2; radius /= 30) {
                trek.solveProblem(h.values(), problem.c, radius, x, s == null ? null : s.values());
                TrekInform inform = trek.information();
                double norm = problem.assertOptimal(x, inform);
                assertEquals(inform.multiplier > 0 ? radius : Math.min(norm, radius), norm, 1e-10 * radius);
                if (kind == Spectrum.DEFINITE) {
                    assertEquals(trek.control().newRadius ? 0 : 1, inform.factorizations);
                }
                trek.control().newRadius = true;
            }
        }
    }

    @Property(seed = "12", tries = 400)
    void nrekIsOptimalForAnyPower(@ForAll long seed, @ForAll Spectrum kind, @ForAll boolean euclidean) {
        Random random = new Random(seed);
        Problem problem = Problem.random(random, kind, euclidean);
        double power = new double[] {2, 2.5, 3, 4, 9}[random.nextInt(5)];
        double weight = (problem.size > 0 ? problem.size : 1) * Math.pow(10, random.nextDouble(-4, 1));
        NrekControl control = new NrekControl();
        vary(random, control);
        NrekResult result =
                Nrek.solve(Sparse.symmetric(problem.h), problem.c, power, weight, problem.metric(), control);
        if (power == 2 && weight < -problem.leftmost) {
            assertEquals(Status.UNBOUNDED, result.status());
            return;
        }
        double norm = problem.assertOptimal(result.x(), result.inform());
        assertEquals(weight * Math.pow(norm, power - 2), result.inform().multiplier, 1e-9 * result.inform().multiplier);
        double penalty = weight / power * Math.pow(norm, power);
        assertEquals(
                result.inform().obj + penalty,
                result.inform().objRegularized,
                1e-9 * (penalty + Math.abs(result.inform().obj)));
    }
}
