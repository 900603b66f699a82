package org.galahad4j.subproblem.dps;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.Part;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.factorized.Change;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class DpsTest {
    @Test
    void aNegativeDefiniteMatrixGivesItsNegativeAsTheNorm() {
        SymmetricMatrix h = Sparse.laplacian(0, 10);
        Arrays.setAll(h.values(), p -> -h.values()[p]);
        double[] c = new double[10];
        double[] x = new double[10];
        Arrays.fill(c, 1);
        try (Dps dps = Dps.initialize()) {
            dps.solveTrProblem(h, c, 0, 1, x);
            // This is the manual's problem. With M = −H, c'M⁻¹c is 110.
            assertEquals(-0.5 - Math.sqrt(110), dps.information().obj, 1e-12);
            assertEquals(10, dps.information().mod1by1);
        }
    }

    /** The oracle forms B by a dense eigendecomposition of D, and checks optimality in the variables L'x. */
    @Property(seed = "1", tries = 300)
    void theAnswerIsOptimalInTheNormOfTheFactors(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(15);
        SymmetricMatrix h = Sparse.symmetric(Dense.randomSymmetric(random, n, random.nextDouble()));
        double[] c = random.nextInt(5) == 0 ? new double[n] : Dense.randomVector(random, n);
        double[] x = new double[n];
        boolean regularised = random.nextBoolean();
        DpsControl control = new DpsControl();
        control.goldfarb = random.nextBoolean();
        control.eigenMin = 0.01;
        try (Dps dps = Dps.initialize(control);
                Sls sls = Sls.initialize()) {
            assertEquals(Status.SUCCESS, dps.solveTrProblem(h, c, 1, 2, x));
            if (regularised) {
                assertEquals(Status.SUCCESS, dps.resolveRqProblem(c, 1, 3, 0.5, x));
            }
            DpsInform inform = dps.information();
            sls.analyseMatrix(h.pattern());
            sls.factorizeMatrix(h);
            SymmetricEigen d = SymmetricEigen.of(dense(sls.blockDiagonal()));
            double[] weights = Arrays.stream(d.values())
                    .map(value -> control.goldfarb ? 1 : Math.max(0.01, Math.abs(value)))
                    .toArray();
            double[] hx = Sparse.multiply(h, x);
            double[] z = Dense.plus(c, 1, hx);
            sls.partialSolveSystem(Part.L, z);
            // Stationarity says L⁻¹(Hx + c) = −λBL'x.
            double[] inverse = Arrays.stream(weights).map(weight -> 1 / weight).toArray();
            double[] back = Dense.multiply(Dense.withSpectrum(inverse, d.vectors()), z);
            assertEquals(
                    inform.multiplier * inform.xNorm,
                    Math.sqrt(Dense.dot(z, back)),
                    1e-7 * (1 + inform.multiplier * inform.xNorm));
            sls.partialSolveSystem(Part.U, back);
            assertAtMost(
                    1e-7 * (1 + Dense.norm(back)), Dense.norm(Dense.plus(back, inform.multiplier, x)), "the residual");
            assertAtMost(inform.multiplier + 1e-9, -d.values()[0] / weights[0], "the pole");
            assertEquals(1 + Dense.dot(x, Dense.plus(c, 0.5, hx)), inform.obj, 1e-7 * (1 + Math.abs(inform.obj)));
            if (regularised) {
                assertEquals(0.5 * inform.xNorm, inform.multiplier, 1e-12 * inform.multiplier);
            } else {
                assertEquals(inform.multiplier > 0 ? 2 : Math.min(2, inform.xNorm), inform.xNorm, 1e-12);
            }
        }
    }

    private static double[][] dense(BlockDiagonal blocks) {
        int n = blocks.diagonal().length;
        double[][] d = new double[n][n];
        for (int i = 0; i < n; i++) {
            d[i][blocks.partners()[i]] = blocks.couplings()[i];
            d[i][i] = blocks.diagonal()[i];
        }
        return d;
    }

    @Test
    void aDefiniteMatrixGivesAShortenedNewtonStep() {
        SymmetricMatrix h = SymmetricPattern.dense(2).withValues(2, 1, 2);
        DpsResult result = Dps.solveTr(h, new double[] {-3, -3}, Math.sqrt(6) / 2);
        assertArrayEquals(new double[] {0.5, 0.5}, result.x(), 1e-14);
        assertEquals(0, result.inform().mod1by1 + result.inform().mod2by2);
    }

    @Test
    void aZeroDiagonalGivesOneModifiedBlock() {
        DpsResult result = Dps.solveRq(SymmetricPattern.dense(2).withValues(0, 3, 0), new double[2], 3, 1);
        assertEquals(1, result.inform().mod2by2);
        assertEquals(-1.0 / 6, result.inform().objRegularized, 1e-15);
    }

    @Test
    void factorsAreKeptOnlyForTheSameValues() {
        double[] c = {1};
        double[] x = new double[1];
        try (Dps dps = Dps.initialize()) {
            dps.control().newH = Change.NONE;
            dps.importProblem(SymmetricPattern.dense(1));
            assertRefused(Status.CALL_ORDER, "solve", () -> dps.resolveTrProblem(c, 0, 1, x));
            dps.solveTrProblem(new double[] {4}, c, 0, 9, x);
            double factorizing = dps.information().time.factorize;
            dps.solveTrProblem(new double[] {4}, c, 0, 9, x);
            assertEquals(factorizing, dps.information().time.factorize);
            dps.solveTrProblem(new double[] {16}, c, 0, 9, x);
            assertEquals(-1.0 / 16, x[0]);
            assertRefused("H[0]", () -> dps.solveTrProblem(new double[] {Double.NaN}, c, 0, 9, x));
            assertRefused(Status.CALL_ORDER, "solve", () -> dps.resolveTrProblem(c, 0, 1, x));
        }
    }
}
