package org.galahad4j.subproblem.nrek;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class NrekTest {
    @Test
    void theManualsExampleHasItsPrintedValues() {
        SymmetricMatrix h = Sparse.laplacian(0, 10_000);
        double[] values = Arrays.stream(h.values()).map(value -> -value).toArray();
        double[] ones = new double[h.order()];
        Arrays.fill(ones, 1);
        double[][] table = {{3.1623, -210.82}, {2.2361, -149.07}, {1.5811, -105.41}, {1.1180, -74.536}};
        try (Nrek nrek = Nrek.initialize()) {
            nrek.importProblem(h.pattern());
            double weight = 10;
            for (double[] printed : table) {
                assertEquals(Status.SUCCESS, nrek.solveProblem(values, ones, 3, weight, new double[h.order()]));
                NrekInform inform = nrek.information();
                assertEquals(printed[0], inform.xNorm, 5e-5);
                assertEquals(printed[1], inform.objRegularized, 5e-3);
                assertAtMost(8, inform.nVec, "the number of vectors");
                assertEquals(nrek.control().newWeight ? 0 : 1, inform.factorizations);
                weight = inform.nextWeight;
                nrek.control().newWeight = true;
            }
            assertRefused("above 80.0", () -> nrek.solveProblem(values, ones, 3, 80, new double[h.order()]));
        }
    }

    @Test
    void thePowerTwoIsUnboundedOnlyWithADirectionOfDescent() {
        double[][] basis = Dense.randomBasis(new Random(5), 3);
        SymmetricMatrix h = SymmetricPattern.diagonal(3).withValues(-1, 1, 3);
        assertEquals(-0.25, Nrek.solve(h, new double[] {0, 1, 0}, 2, 1).inform().objRegularized, 1e-14);
        assertEquals(
                Status.UNBOUNDED, Nrek.solve(h, new double[] {0, 1, 0}, 2, 0.5).status());
        assertEquals(Status.UNBOUNDED, Nrek.solve(h, basis[0], 2, 1).status());
    }

    @Test
    void badScalarsAreRefused() {
        SymmetricMatrix h = SymmetricPattern.diagonal(1).withValues(1);
        assertRefused("power", () -> Nrek.solve(h, new double[] {1}, 1.5, 1));
        assertRefused("weight", () -> Nrek.solve(h, new double[] {1}, 3, 0));
    }
}
