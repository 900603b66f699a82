package org.galahad4j.subproblem.eqp;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sbls.Factorization;
import org.galahad4j.linear.sbls.Preconditioner;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;

/** Problems built around a known stationary point and a known spectrum on the null space. */
class EqpPropertyTest {
    private static final class Planted {
        final Random random;
        final double[][] basis;
        final double[][] h;
        final double[][] a;
        final double[] c;
        final double objective;
        final int freedom;
        double[] g;

        /** The first vectors of the basis span the null space, and have these curvatures. */
        Planted(long seed, double scale, IntToDoubleFunction curvature) {
            random = new Random(seed);
            int n = 3 + random.nextInt(25);
            freedom = 2 + random.nextInt(n - 2);
            int rank = n - freedom;
            basis = Dense.randomBasis(random, n);
            double[] spectrum = new double[n];
            Arrays.setAll(spectrum, k -> scale * (k < freedom ? curvature.applyAsDouble(k) : random.nextGaussian()));
            h = Dense.withSpectrum(spectrum, basis);
            a = new double[rank + random.nextInt(3)][];
            Arrays.setAll(a, i -> Dense.plus(basis[freedom + i % rank], 0.4, basis[freedom + random.nextInt(rank)]));
            double[] x = Dense.randomVector(random, n);
            c = Dense.plus(new double[a.length], -1, Dense.multiply(a, x));
            double[] force = Dense.multiply(Dense.transpose(a), Dense.randomVector(random, a.length));
            g = Dense.plus(Dense.plus(new double[n], scale, force), -1, Dense.multiply(h, x));
            objective = valueAt(x);
        }

        double valueAt(double[] x) {
            return Dense.dot(g, x) + Dense.dot(x, Dense.multiply(h, x)) / 2;
        }

        EqpResult solve(EqpControl control) {
            return Eqp.solve(Sparse.symmetric(h), g, 0, Sparse.general(a), c, control);
        }

        void assertFeasible(double[] x) {
            assertAtMost(1e-10 * (1 + Dense.norm(x)), Dense.norm(Dense.plus(c, 1, Dense.multiply(a, x))), "Ax + c");
        }

        void assertSolved(EqpResult result, double scale) {
            assertEquals(Status.SUCCESS, result.status(), result.inform().message);
            assertFeasible(result.x());
            double[] gradient = Dense.plus(g, 1, Dense.multiply(h, result.x()));
            double[] dual = Dense.plus(gradient, -1, Dense.multiply(Dense.transpose(a), result.y()));
            assertAtMost(1e-7 * scale, Dense.norm(dual), "Hx + g - A'y");
            assertEquals(objective, result.inform().obj, 1e-9 * scale);
            assertEquals(g.length - freedom, result.inform().sblsInform.rank);
        }
    }

    @Property(seed = "1", tries = 600)
    void everyPreconditionerFindsTheMinimizer(
            @ForAll long seed, @ForAll Preconditioner preconditioner, @ForAll @IntRange(max = 3) int factorization) {
        Planted problem = new Planted(seed, 1, k -> 0.5 + k);
        EqpControl control = new EqpControl();
        control.preconditioner = preconditioner;
        control.factorization = List.of(Factorization.values()).get(factorization);
        control.innerStopRelative = 1e-13;
        control.innerStopAbsolute = 0;
        control.removeDependencies = problem.random.nextBoolean();
        control.fdcControl.useSls = problem.random.nextBoolean();

        problem.assertSolved(problem.solve(control), 1);
    }

    @Property(seed = "2", tries = 400)
    void theDefaultsSolveSemidefiniteProblemsAtAnyScale(
            @ForAll long seed, @ForAll @IntRange(min = -40, max = 40) int exponent, @ForAll boolean singular) {
        double scale = Math.pow(10, exponent);
        Planted problem = new Planted(seed, scale, k -> singular && k % 2 == 0 ? 0 : 1 + k);

        problem.assertSolved(problem.solve(new EqpControl()), scale);
    }

    @Property(seed = "3", tries = 400)
    void noMinimumIsReportedAsUnbounded(@ForAll long seed, @ForAll boolean flat, @ForAll boolean sloping) {
        Planted problem = new Planted(seed, 1, k -> k > 0 ? k : flat ? 0 : -0.1);
        if (flat || sloping) {
            problem.g = Dense.plus(problem.g, 0.01, problem.basis[0]);
        }

        EqpResult result = problem.solve(new EqpControl());

        assertEquals(Status.UNBOUNDED, result.status(), result.inform().message);
        assertTrue(result.inform().onBoundary && result.inform().obj < -1e50);
        problem.assertFeasible(result.x());
    }

    /** The step is optimal if H + λG is semidefinite on the null space, where G = H + δI. */
    @Property(seed = "4", tries = 300)
    void aRadiusGivesTheGlobalMinimizerWithinIt(@ForAll long seed, @ForAll boolean hardCase) {
        Planted problem = new Planted(seed, 1, k -> k > 0 ? k : -0.5);
        double[] direction = problem.basis[0];
        double slope = hardCase ? -Dense.dot(problem.g, direction) : 1;
        problem.g = Dense.plus(problem.g, slope, direction);
        EqpControl control = new EqpControl();
        control.radius = 100;

        EqpResult result = problem.solve(control);

        assertEquals(Status.SUCCESS, result.status(), result.inform().message);
        assertTrue(result.inform().onBoundary);
        problem.assertFeasible(result.x());
        assertEquals(problem.valueAt(result.x()), result.inform().obj, 1e-8);
        double leftmost = -0.5 / (result.inform().sblsInform.perturbation - 0.5);
        assertAtMost(result.inform().gltrInform.multiplier + 1e-6, -leftmost, "minus the leftmost eigenvalue");
        assertAtMost(1e-4, result.inform().dualResidual, "the dual residual");
    }

    @Property(seed = "5", tries = 200)
    void contradictoryConstraintsAreReported(@ForAll long seed, @ForAll boolean remove) {
        Planted problem = new Planted(seed, 1, k -> 1 + k);
        int m = problem.a.length;
        double[][] a = Arrays.copyOf(problem.a, m + 1);
        double[] c = Arrays.copyOf(problem.c, m + 1);
        a[m] = Dense.plus(a[0], 3, a[m - 1]);
        c[m] = c[0] + 3 * c[m - 1] + 1e-7;
        EqpControl control = new EqpControl();
        control.removeDependencies = remove;

        Status strict = Eqp.solve(Sparse.symmetric(problem.h), problem.g, 0, Sparse.general(a), c, control)
                .status();
        control.maxInfeasibilityAbsolute = 1e-4;
        Status lenient = Eqp.solve(Sparse.symmetric(problem.h), problem.g, 0, Sparse.general(a), c, control)
                .status();

        assertEquals(Status.PRIMAL_INFEASIBLE, strict);
        assertEquals(Status.SUCCESS, lenient);
    }
}
