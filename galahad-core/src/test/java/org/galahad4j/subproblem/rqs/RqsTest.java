package org.galahad4j.subproblem.rqs;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.pencil.Box;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class RqsTest {
    private final SymmetricMatrix small = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3);

    @Test
    void theManualsExample() {
        int n = 10_000;
        SymmetricMatrix h = Sparse.laplacian(0, n);
        Arrays.setAll(h.values(), p -> -h.values()[p]);
        SymmetricMatrix m = new SymmetricMatrix(SymmetricPattern.diagonal(n));
        Arrays.fill(m.values(), 2);
        double[] c = new double[n];
        Arrays.fill(c, 1);
        RqsInform inform = Rqs.solve(h, c, 3, 10, m, null, new RqsControl()).inform();
        assertEquals(-187.03, 1 + inform.obj, 5e-3);
        assertEquals(26.592, inform.multiplier, 5e-4);
        assertEquals(inform.obj + 10 * Math.pow(inform.xNorm, 3) / 3, inform.objRegularized, 1e-12);
    }

    @Test
    void withoutAGradientTheAnswerIsALeftmostEigenvector() {
        RqsInform inform = Rqs.solve(small, new double[3], 3, 1).inform();
        assertEquals(-Math.pow(Math.sqrt(17) - 2, 3) / 6, inform.objRegularized, 1e-11);
        assertTrue(inform.hardCase);
    }

    @Test
    void powerTwoIsOneLinearSystemOrUnbounded() {
        RqsResult result = Rqs.solve(small, new double[] {5, 0, 4}, 2, 4);
        assertArrayEquals(new double[] {-1, 0, 0}, result.x(), 1e-14);
        assertEquals(1, result.inform().factorizations);
        assertEquals(
                Status.UNBOUNDED, Rqs.solve(small, new double[] {5, 0, 4}, 2, 2).status());
    }

    @Test
    void powersNearTwoAndFarFromItAreSolved() {
        for (double power : new double[] {2 + 1e-9, 2.001, 50}) {
            RqsResult result = Rqs.solve(small, new double[] {1, 2, 3}, power, 3);
            assertEquals(Status.SUCCESS, result.status());
            double multiplier = 3 * Math.pow(Dense.norm(result.x()), power - 2);
            assertArrayEquals(
                    new double[] {-1, -2, -3},
                    Dense.plus(Sparse.multiply(small, result.x()), multiplier, result.x()),
                    1e-10);
        }
    }

    @Test
    void boxTakesAtMostThreeFactorizations() {
        SymmetricMatrix h = Box.hessian(3000);
        double[] c = Box.gradient(3000);
        RqsResult result = Rqs.solve(h, c, 3, 10);
        double[] x = result.x();
        double[] residual = Dense.plus(Dense.plus(c, 1, Sparse.multiply(h, x)), 10 * Dense.norm(x), x);
        assertAtMost(1e-10 * Dense.norm(c), Dense.norm(residual), "the residual");
        assertAtMost(3, result.inform().factorizations, "factorizations");
    }

    @Test
    void thePowerAndTheWeightAreChecked() {
        assertRefused("power", () -> Rqs.solve(small, new double[3], 1.9, 1));
        assertRefused("weight", () -> Rqs.solve(small, new double[3], 3, 0));
    }
}
