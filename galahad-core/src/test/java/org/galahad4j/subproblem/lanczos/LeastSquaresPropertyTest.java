package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.iterative.LeastSquaresInform;
import org.galahad4j.subproblem.l2rt.L2rt;
import org.galahad4j.subproblem.lsrt.Lsrt;
import org.galahad4j.subproblem.lstr.Lstr;
import org.galahad4j.testing.Dense;

/** The three problems are convex, so A'(Ax − b) + λx = 0 with the right λ proves an answer. */
class LeastSquaresPropertyTest {
    /** A matrix of any shape and rank, and a right-hand side that may lie in its range. */
    static final class Fit {
        final double[][] a;
        final double[] b;
        final double[] x;
        final double scale;

        Fit(long seed, double scale, boolean consistent) {
            Random random = new Random(seed);
            int m = 1 + random.nextInt(20);
            int n = 1 + random.nextInt(20);
            int rank = 1 + random.nextInt(30);
            this.scale = scale;
            a = Dense.multiply(Dense.randomMatrix(random, m, rank), Dense.randomMatrix(random, rank, n));
            b = consistent ? Dense.multiply(a, Dense.randomVector(random, n)) : Dense.randomVector(random, m);
            x = new double[n];
            Vectors.scale(scale, b, b);
            for (double[] row : a) {
                Vectors.scale(scale, row, row);
            }
        }

        void multiply(double[] v, double[] result) {
            Vectors.copy(Dense.multiply(a, v), result);
        }

        void transpose(double[] u, double[] result) {
            Vectors.copy(Dense.multiply(Dense.transpose(a), u), result);
        }

        double[] residual() {
            return Dense.plus(Dense.multiply(a, x), -1, b);
        }

        void assertNorms(LeastSquaresInform inform) {
            assertEquals(Dense.norm(x), inform.xNorm, 1e-12 * inform.xNorm);
            assertEquals(Vectors.norm(residual()), inform.rNorm, 1e-7 * inform.rNorm + 1e-10 * Vectors.norm(b));
        }

        double firstGradient() {
            return Vectors.norm(Dense.multiply(Dense.transpose(a), b));
        }

        void assertStationary(LeastSquaresInform inform) {
            double first = firstGradient();
            double[] gradient = Dense.plus(Dense.multiply(Dense.transpose(a), residual()), inform.multiplier, x);
            assertEquals(Status.SUCCESS, inform.status);
            assertAtMost(1.5e-8 * first, Vectors.norm(gradient), "the gradient");
            assertEquals(Vectors.norm(gradient), inform.atrNorm, 1e-8 * first);
            assertNorms(inform);
        }
    }

    @Provide
    Arbitrary<Fit> fits() {
        return Combinators.combine(Arbitraries.longs(), Arbitraries.of(1e-100, 1.0, 1e100), Arbitraries.of(true, false))
                .as(Fit::new);
    }

    @Property(seed = "1", tries = 400)
    void lstrFindsTheMinimizerAndAgainForSmallerRadii(
            @ForAll("fits") Fit fit,
            @ForAll @IntRange(min = -4, max = 2) int exponent,
            @ForAll @IntRange(max = 8) int extraVectors,
            @ForAll @IntRange(min = -1, max = 3) int bitmax) {
        Lstr lstr = Lstr.initialize();
        lstr.control().extraVectors = extraVectors;
        lstr.control().bitmax = bitmax;
        double radius = Math.pow(10, exponent);
        lstr.solveProblem(radius, fit::multiply, fit::transpose, fit.b, fit.x);
        for (int again = 0; again < 3; again++) {
            LeastSquaresInform inform = lstr.information();
            fit.assertStationary(inform);
            assertAtMost(radius * (1 + 1e-14), inform.xNorm, "the norm");
            assertTrue(inform.multiplier == 0 || (inform.multiplier > 0 && inform.xNorm >= radius * (1 - 1e-6)));
            assertTrue(bitmax < 1 || inform.biterMax <= bitmax);
            radius /= 4;
            lstr.resolveProblem(radius, fit.x);
        }
    }

    /** A theorem for convex problems: the Steihaug-Toint point gains half of the best decrease in ‖Ax − b‖². */
    @Property(seed = "2", tries = 200)
    void steihaugTointGainsAtLeastHalf(@ForAll("fits") Fit fit, @ForAll @IntRange(min = 1, max = 30) int tenths) {
        Lstr lstr = Lstr.initialize();
        lstr.solveProblem(tenths / 10.0, fit::multiply, fit::transpose, fit.b, fit.x);
        LeastSquaresInform best = lstr.information();
        lstr.control().steihaugToint = true;
        Status status = lstr.resolveProblem(tenths / 10.0, fit.x);
        assertEquals(best.multiplier > 0 ? Status.ON_BOUNDARY : Status.SUCCESS, status);
        fit.assertNorms(lstr.information());
        double start = Vectors.norm(fit.b);
        assertAtMost(Math.hypot(start, best.rNorm) / Math.sqrt(2), lstr.information().rNorm, "the residual");
    }

    @Property(seed = "3", tries = 400)
    void lsrtFindsTheMinimizer(
            @ForAll("fits") Fit fit,
            @ForAll @IntRange(min = -8, max = 6) int exponent,
            @ForAll @IntRange(min = 4, max = 9) int twicePower) {
        double power = twicePower / 2.0;
        double weight = exponent == -8 ? 0 : Math.pow(10, exponent) * fit.scale * fit.scale;
        Lsrt lsrt = Lsrt.initialize();
        lsrt.solveProblem(power, weight, fit::multiply, fit::transpose, fit.b, fit.x);
        var inform = lsrt.information();
        fit.assertStationary(inform);
        assertEquals(weight * Math.pow(inform.xNorm, power - 2), inform.multiplier, 1e-5 * inform.multiplier);
        double value = inform.rNorm * inform.rNorm / 2 + weight / power * Math.pow(inform.xNorm, power);
        assertEquals(value, inform.obj, 1e-12 * value);
    }

    @Property(seed = "4", tries = 800)
    void l2rtFindsTheMinimizer(
            @ForAll("fits") Fit fit,
            @ForAll @IntRange(min = -8, max = 6) int exponent,
            @ForAll @IntRange(min = 4, max = 9) int twicePower,
            @ForAll boolean shifted,
            @ForAll @IntRange(min = -1, max = 2) int bitmax) {
        double power = twicePower / 2.0;
        double weight = exponent == -8 ? 0 : Math.pow(10, exponent) * fit.scale;
        double shift = shifted ? 0.5 * fit.scale * fit.scale : 0;
        L2rt l2rt = L2rt.initialize();
        l2rt.control().bitmax = bitmax;
        l2rt.solveProblem(power, weight, shift, fit::multiply, fit::transpose, fit.b, fit.x);
        var inform = l2rt.information();
        fit.assertStationary(inform);
        double loss = Math.hypot(inform.rNorm, Math.sqrt(shift) * inform.xNorm);
        double multiplier = shift + weight * Math.pow(inform.xNorm, power - 2) * loss;
        // Near an exact penalty, the stopping test fixes the multiplier only through its term in the gradient.
        assertEquals(multiplier, inform.multiplier, 1e-5 * multiplier + 1.5e-8 * fit.firstGradient() / inform.xNorm);
        double value = loss + weight / power * Math.pow(inform.xNorm, power);
        assertEquals(value, inform.obj, 1e-12 * value);
    }
}
