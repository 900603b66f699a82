package org.galahad4j.linear.ir;

import static org.galahad4j.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Checks;
import org.junit.jupiter.api.Test;

class IrTest {
    private static final SymmetricMatrix IDENTITY = SymmetricPattern.diagonal(2).withValues(1, 1);

    /** Factors that scale the answer, so that each step multiplies the residual by 1 - scale. */
    private static Function<double[], Status> factors(double scale) {
        return x -> {
            x[0] *= scale;
            x[1] *= scale;
            return Status.SUCCESS;
        };
    }

    @Test
    void refinementStopsAtTheAcceptableResidual() {
        try (Ir ir = Ir.initialize()) {
            ir.control().itrefMax = 20;
            ir.control().acceptableResidualRelative = 2e-6;
            ir.control().printLevel = 1;
            List<String> lines = Checks.printedLines(ir.control());
            double[] x = {1, -2};
            assertEquals(Status.SUCCESS, ir.solveSystem(IDENTITY, factors(0.9), x));
            assertEquals(5, ir.information().refinements);
            assertEquals(2, ir.information().normInitialResidual);
            assertEquals(2e-6, ir.information().normFinalResidual, 1e-15);
            assertContains("2.0000e-06", lines.getLast());
        }
    }

    @Test
    void aCorrectionThatHarmsIsDroppedAndTheFailureReported() {
        try (Ir ir = Ir.initialize()) {
            double[] x = {1, -2};
            assertEquals(Status.SOLVE_FAILED, ir.solveSystem(IDENTITY, factors(3), x));
            assertArrayEquals(new double[] {3, -6}, x);
            ir.control().requiredResidualRelative = -1;
            assertEquals(Status.SUCCESS, ir.solveSystem(IDENTITY, factors(3), x));
        }
    }
}
