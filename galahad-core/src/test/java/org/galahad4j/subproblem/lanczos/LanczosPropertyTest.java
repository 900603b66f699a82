package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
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
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.glrt.GlrtInform;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.gltr.GltrInform;
import org.galahad4j.subproblem.gltr.GltrResult;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.lanczos.Quadratic.Spectrum;
import org.galahad4j.testing.Dense;

/** GLTR and GLRT on random problems, judged by the conditions for a global minimizer. */
class LanczosPropertyTest {
    @Provide
    Arbitrary<Quadratic> quadratics() {
        return Combinators.combine(
                        Arbitraries.longs(),
                        Arbitraries.of(Spectrum.class),
                        Arbitraries.of(true, false),
                        Arbitraries.of(1e-200, 1e-9, 1.0, 1e9, 1e200))
                .as(Quadratic::new);
    }

    @Provide
    Arbitrary<Double> radii() {
        return Arbitraries.of(1e-30, 1e-3, 0.3, 1.0, 5.0, 100.0, 1e5);
    }

    @Property(seed = "1", tries = 600)
    void gltrFindsTheMinimizerAndAgainForOtherRadii(
            @ForAll("quadratics") Quadratic q,
            @ForAll("radii") double radius,
            @ForAll boolean equality,
            @ForAll boolean boundary,
            @ForAll @IntRange(max = 12) int extraVectors) {
        Gltr gltr = Gltr.initialize();
        gltr.control().equalityProblem = equality;
        gltr.control().boundary = boundary;
        gltr.control().extraVectors = extraVectors;
        double[] x = new double[q.n];
        gltr.solveProblem(radius, q::multiply, q.preconditioner(), q.c, x);
        assertOptimal(q, gltr, radius, x);

        gltr.resolveProblem(radius / 3, x);
        assertOptimal(q, gltr, radius / 3, x);
        gltr.resolveProblem(radius * 3, x);
        assertOptimal(q, gltr, radius * 3, x);
    }

    private static void assertOptimal(Quadratic q, Gltr gltr, double radius, double[] x) {
        GltrInform inform = gltr.information();
        assertEquals(Status.SUCCESS, inform.status);
        assertAtMost(radius * (1 + 1e-14), q.norm(x), "the norm");
        assertTrue(inform.multiplier >= 0 || gltr.control().equalityProblem);
        if (inform.multiplier != 0 || gltr.control().equalityProblem) {
            assertEquals(radius, q.norm(x), 1e-6 * radius);
        }
        q.assertStationary(x, inform.multiplier);
        assertConsistent(q, gltr, x);
    }

    private static void assertConsistent(Quadratic q, Gltr gltr, double[] x) {
        double norm = q.norm(x);
        q.assertGradient(x, gltr.gradient());
        assertEquals(norm, gltr.information().mnormx, 1e-12 * norm);
        assertEquals(q.value(x), gltr.information().obj, 1e-12 * norm * (Vectors.norm(q.c) + q.largest * norm));
    }

    @Property(seed = "2", tries = 600)
    void glrtFindsTheMinimizerAndAgainForALargerWeight(
            @ForAll("quadratics") Quadratic q,
            @ForAll @IntRange(min = -3, max = 6) int exponent,
            @ForAll @IntRange(min = 5, max = 12) int twicePower,
            @ForAll @IntRange(max = 4) int freq) {
        double power = twicePower / 2.0;
        double weight = Math.pow(10, exponent) * Math.max(q.largest, Vectors.norm(q.c));
        Glrt glrt = Glrt.initialize();
        glrt.control().freq = freq;
        double[] x = new double[q.n];
        glrt.solveProblem(power, weight, q::multiply, q.preconditioner(), q.c, x);
        assertOptimal(q, glrt, power, weight, x);
        glrt.resolveProblem(power, 10 * weight, x);
        assertOptimal(q, glrt, power, 10 * weight, x);
    }

    @Property(seed = "3")
    void powerTwoTakesOnePass(@ForAll("quadratics") Quadratic q) {
        double weight = 1.5 * q.largest + Vectors.norm(q.c);
        Glrt glrt = Glrt.initialize();
        double[] x = new double[q.n];
        q.products = 0;
        glrt.solveProblem(2, weight, q::multiply, q.preconditioner(), q.c, x);
        assertOptimal(q, glrt, 2, weight, x);
        assertEquals(glrt.information().iter, q.products);
    }

    private static void assertOptimal(Quadratic q, Glrt glrt, double power, double weight, double[] x) {
        GlrtInform inform = glrt.information();
        double multiplier = weight * Math.pow(q.norm(x), power - 2);
        assertEquals(Status.SUCCESS, inform.status);
        assertEquals(multiplier, inform.multiplier, 1e-5 * multiplier);
        q.assertStationary(x, inform.multiplier);
        q.assertGradient(x, glrt.gradient());
        double value = q.value(x) + multiplier * q.norm(x) * q.norm(x) / power;
        assertEquals(value, inform.objRegularized, 1e-12 * (-value + q.largest * q.norm(x) * q.norm(x)));
    }

    @Property(seed = "4", tries = 300)
    void steihaugTointStopsOnTheBoundaryWithAtLeastTheCauchyDecrease(
            @ForAll("quadratics") Quadratic q, @ForAll("radii") double radius) {
        Gltr gltr = Gltr.initialize();
        gltr.control().itmax = 1;
        double[] x = new double[q.n];
        gltr.solveProblem(radius, q::multiply, q.preconditioner(), q.c, x);
        double cauchy = q.value(x);

        gltr.control().itmax = -1;
        gltr.control().steihaugToint = true;
        q.products = 0;
        if (gltr.solveProblem(radius, q::multiply, q.preconditioner(), q.c, x) == Status.ON_BOUNDARY) {
            assertEquals(radius, q.norm(x), 1e-12 * radius);
            assertConsistent(q, gltr, x);
        } else {
            assertOptimal(q, gltr, radius, x);
        }
        assertEquals(gltr.information().iter, q.products);
        assertAtMost(cauchy * (1 - 1e-12), q.value(x), "the objective");
    }

    @Property(seed = "5", tries = 300)
    void fractionOptGainsThatFraction(
            @ForAll("quadratics") Quadratic q,
            @ForAll("radii") double radius,
            @ForAll @IntRange(min = -10, max = 99) int percent) {
        Gltr gltr = Gltr.initialize();
        double[] x = new double[q.n];
        gltr.solveProblem(radius, q::multiply, q.preconditioner(), q.c, x);
        GltrInform best = gltr.information();
        gltr.control().fractionOpt = percent / 100.0;
        assertEquals(Status.SUCCESS, gltr.solveProblem(radius, q::multiply, q.preconditioner(), q.c, x));
        assertAtMost(best.obj * percent / 100, q.value(x), "the objective");
        assertAtMost(radius * (1 + 1e-14), q.norm(x), "the norm");
        assertAtMost(best.iterPass2, gltr.information().iterPass2, "the second pass");
        assertConsistent(q, gltr, x);
    }

    @Property(seed = "6", tries = 200)
    void reverseCommunicationGivesTheSameAnswer(
            @ForAll("quadratics") Quadratic q,
            @ForAll("radii") double radius,
            @ForAll @IntRange(max = 8) int extraVectors) {
        LinearOperator preconditioner = q.preconditioner();
        GltrControl control = new GltrControl();
        control.unitm = preconditioner == null;
        control.extraVectors = extraVectors;
        GltrResult expected = Gltr.solve(q::multiply, preconditioner, q.c, radius, control);

        Gltr gltr = Gltr.initialize(control);
        double[] x = new double[q.n];
        double[] r = q.c.clone();
        double[] vector = new double[q.n];
        Request request = Request.START;
        while ((request = gltr.solveProblem(request, radius, x, r, vector)) != Request.FINISHED) {
            switch (request) {
                case MULTIPLY -> q.multiply(vector.clone(), vector);
                case PRECONDITION -> preconditioner.multiply(vector.clone(), vector);
                default -> Vectors.copy(q.c, r);
            }
        }
        assertArrayEquals(expected.x(), x);
        q.assertGradient(x, r);
    }

    /** Projecting onto the vectors whose entries sum to zero leaves rounding errors of either sign in r'M⁻¹r. */
    @Property(seed = "7", tries = 400)
    void aProjectionKeepsXInItsRange(
            @ForAll long seed, @ForAll Spectrum spectrum, @ForAll boolean update, @ForAll boolean wide) {
        Quadratic q = new Quadratic(seed, spectrum == Spectrum.GRADED ? Spectrum.CONVEX : spectrum, false, 1);
        LinearOperator projection = (v, result) -> {
            double mean = Arrays.stream(v).average().orElseThrow();
            Arrays.setAll(result, i -> v[i] - mean);
            if (update) {
                Vectors.copy(result, v);
            }
        };
        double radius = wide ? 10 : new Random(seed).nextDouble(0.1, 1);
        GltrResult result = Gltr.solve(q::multiply, projection, q.c, radius, new GltrControl());
        double[] x = result.x();
        double[] residual = new double[q.n];
        projection.multiply(Dense.plus(q.gradient(x), result.inform().multiplier, x), residual);
        assertEquals(Status.SUCCESS, result.status());
        assertAtMost((update ? 2e-8 : 2e-6) * Dense.norm(q.c), Dense.norm(residual), "the projected residual");
        assertAtMost(1e-9 * radius, Math.abs(Arrays.stream(x).sum()), "the sum of x");
        assertAtMost(radius * (1 + 1e-9), Dense.norm(x), "the norm");
    }
}
