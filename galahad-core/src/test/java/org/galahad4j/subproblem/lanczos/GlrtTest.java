package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.subproblem.lanczos.Quadratic.chain;
import static org.galahad4j.subproblem.lanczos.Quadratic.diagonal;
import static org.galahad4j.subproblem.lanczos.Quadratic.ones;
import static org.galahad4j.subproblem.lanczos.Quadratic.times;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.galahad4j.foundation.Status;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.glrt.GlrtControl;
import org.galahad4j.subproblem.glrt.GlrtResult;
import org.galahad4j.subproblem.glrt.StoppingRule;
import org.junit.jupiter.api.Test;

class GlrtTest {
    private final GlrtControl control = new GlrtControl();

    private GlrtResult solve(double weight) {
        return Glrt.solve(chain(2), times(0.5), ones(100), 3, weight, control);
    }

    @Test
    void matchesTheValuesThatGalahadPrints() {
        assertEquals(-7.57, solve(1).inform().objRegularized, 5e-3);
        assertEquals(-3.34, solve(10).inform().objRegularized, 5e-3);
    }

    @Test
    void eachStoppingRuleIsStricterThanTheOneBefore() {
        control.stopRelative = 1e-3;
        int previous = 0;
        for (StoppingRule rule : StoppingRule.values()) {
            control.stoppingRule = rule;
            int iterations = Glrt.solve(chain(2), null, scaledOnes(1e-4), 3, 1e4, control)
                    .inform()
                    .iter;
            assertTrue(iterations > previous, rule.name());
            previous = iterations;
        }
    }

    private static double[] scaledOnes(double factor) {
        double[] c = new double[100];
        times(factor).multiply(ones(100), c);
        return c;
    }

    @Test
    void stopsOnlyWhereTheProjectedProblemIsSolved() {
        control.freq = 7;
        assertEquals(1, solve(1).inform().iter % 7);
    }

    @Test
    void aQuadraticThatIsNotConvexIsUnbounded() {
        assertEquals(
                Status.UNBOUNDED, Glrt.solve(diagonal(1, -2), ones(2), 2, 1).status());
        assertEquals(Status.UNBOUNDED, Glrt.solve(diagonal(1, 0), ones(2), 3, 0).status());
        assertArrayEquals(
                new double[] {-1, -0.5},
                Glrt.solve(diagonal(1, 2), ones(2), 3, 0).x(),
                1e-15);
    }

    @Test
    void refusesMistakes() {
        assertRefused("weight", () -> solve(-1));
        assertRefused("power", () -> Glrt.solve(chain(2), ones(3), 1.5, 1));
    }
}
