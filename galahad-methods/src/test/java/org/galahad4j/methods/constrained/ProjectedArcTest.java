package org.galahad4j.methods.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.problems.Jet;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.junit.jupiter.api.Test;

class ProjectedArcTest {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final ConvexSet LEFT = ConvexSet.box(new double[] {-FAR, -FAR}, new double[] {0.5, FAR});

    @Test
    void solvesLeastSquaresWithAndWithoutResidual() {
        MinimizerResult<MeritInform> free =
                ProjectedArc.leastSquares(Fixtures.VALLEY, ConvexSet.everywhere(), new double[] {-1.2, 1});
        MinimizerResult<MeritInform> bound = ProjectedArc.leastSquares(Fixtures.VALLEY, LEFT, new double[] {2, 1});
        assertTrue(free.status().isSuccess() && bound.status().isSuccess());
        assertArrayEquals(new double[] {1, 1}, free.x(), 1e-7);
        assertArrayEquals(new double[] {0.5, 0.25}, bound.x(), 1e-6);
    }

    @Test
    void solvesHockSchittkowski45() {
        Problem product = Jet.problem(
                5,
                x -> x[1].times(x[2])
                        .times(x[3])
                        .times(x[4])
                        .times(x[5])
                        .times(-1.0 / 120)
                        .plus(2));
        double[] upper = {1, 2, 3, 4, 5};
        double[] x = {2, 2, 2, 2, 2};
        ProjectedArc solver = ProjectedArc.initialize();
        List<Integer> seen = Fixtures.watch(solver, iteration -> {
            assertTrue(iteration.predictedDecrease() > 0 && iteration.value() <= iteration.originValue());
            assertTrue(IntStream.range(0, 5)
                    .allMatch(j -> iteration.x()[j] >= 0 && iteration.x()[j] <= upper[j]));
        });
        assertEquals(Status.SUCCESS, solver.solve(product, ConvexSet.box(new double[5], upper), x));
        assertArrayEquals(upper, x, 1e-9);
        assertFalse(seen.isEmpty());
    }

    @Test
    void minimizesOverABall() {
        ConvexSet ball = x -> Vectors.scale(1 / Math.max(1, Vectors.norm(x)), x, x);
        MinimizerResult<MeritInform> result =
                ProjectedArc.minimize(StandardProblems.extendedRosenbrock(10).problem(), ball, new double[10]);
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(1.7194395, result.value(), 1e-5);
    }

    @Test
    void measuresCriticality() {
        assertEquals(5, Projections.criticality(LEFT, new double[] {0, 0}, new double[] {3, 4}), 1e-12);
        assertEquals(1e-3, Projections.criticality(LEFT, new double[] {0.5, 0}, new double[] {-1e6, 1e-3}), 1e-8);
        assertEquals(
                1.5 + Math.sqrt(0.75), Projections.criticality(LEFT, new double[] {0, 0}, new double[] {-3, 1}), 1e-5);
    }

    @Test
    void reportsUnboundedAndEmpty() {
        assertEquals(
                Status.UNBOUNDED,
                ProjectedArc.minimize(Jet.problem(2, x -> x[2].minus(x[1])), LEFT, new double[2])
                        .status());
        assertEquals(
                Status.BAD_BOUNDS,
                assertThrows(InvalidInputException.class, () -> ConvexSet.box(new double[] {1}, new double[] {0}))
                        .status());
    }
}
