package org.galahad4j.subproblem.secular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.junit.jupiter.api.Test;

class DiagonalProblemTest {
    private static final double[] POWERS = {2.01, 2.5, 3, 4, 7};

    /** The conditions checked here are necessary and sufficient for a global minimizer. */
    @Property(seed = "1", tries = 3000)
    void theAnswerIsOptimalAtEveryScale(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(12);
        double curvature = Math.pow(10, random.nextInt(-60, 61));
        double length = Math.pow(10, random.nextInt(-30, 31));
        double[] d = new double[n];
        double[] c = new double[n];
        for (int i = 0; i < n; i++) {
            d[i] = curvature * (random.nextBoolean() ? random.nextInt(-2, 3) : random.nextGaussian());
            double size = random.nextInt(3) == 0 ? 0 : Math.pow(10, -random.nextInt(2) * random.nextInt(25));
            c[i] = curvature * length * size * random.nextGaussian();
        }
        double power = POWERS[random.nextInt(POWERS.length)];
        SecularEquation equation = random.nextBoolean()
                ? new TrustRegion(length, random.nextBoolean())
                : new Regularisation(3 * curvature / Math.pow(length, power - 2), power);
        double[] x = new double[n];

        DiagonalSolution solution = DiagonalProblem.solve(equation, d, c, x);

        double multiplier = solution.multiplier();
        double norm = Vectors.norm(x);
        assertTrue(multiplier >= equation.leastMultiplier());
        assertTrue(solution.iterations() < 60, solution::toString);
        for (int i = 0; i < n; i++) {
            assertTrue(d[i] + multiplier >= 0);
            double terms = (Math.abs(d[i]) + Math.abs(multiplier)) * Math.abs(x[i]);
            assertEquals(-c[i], (d[i] + multiplier) * x[i], 1e-14 * terms);
        }
        if (equation instanceof Regularisation regularisation) {
            assertEquals(regularisation.multiplierAt(norm), multiplier, 1e-12 * multiplier);
        } else if (multiplier == equation.leastMultiplier()) {
            assertTrue(norm <= length * (1 + 1e-14));
        } else {
            assertEquals(length, norm, 1e-14 * length);
        }
    }

    @Test
    void theHardCaseIsReported() {
        double[] x = new double[2];
        DiagonalSolution solution =
                DiagonalProblem.solve(new TrustRegion(5, false), new double[] {1, -1}, new double[] {6, 0}, x);
        assertTrue(solution.hardCase());
        assertArrayEquals(new double[] {-3, 4}, x, 1e-15);
        assertEquals(-21.5, solution.quadratic(), 1e-14);
    }

    @Test
    void aZeroProblemStaysAtTheOrigin() {
        double[] x = {7};
        assertFalse(DiagonalProblem.solve(new TrustRegion(1, false), new double[1], new double[1], x)
                .hardCase());
        assertEquals(0, x[0]);
    }

    @Test
    void powerTwoShiftsTheMatrixOrIsUnbounded() {
        double[] x = new double[1];
        DiagonalProblem.solve(new Regularisation(3, 2), new double[] {-1}, new double[] {4}, x);
        assertEquals(-2, x[0]);
        Failure failure = assertThrows(
                Failure.class,
                () -> DiagonalProblem.solve(new Regularisation(1, 2), new double[] {-1}, new double[] {4}, x));
        assertEquals(Status.UNBOUNDED, failure.status());
    }
}
