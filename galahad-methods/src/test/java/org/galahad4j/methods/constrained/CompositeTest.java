package org.galahad4j.methods.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.methods.piecewise.Subproblem;
import org.galahad4j.methods.problems.Jet;
import org.galahad4j.methods.problems.KnownProblem;
import org.galahad4j.nonlinear.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompositeTest {
    private static Composite solver(boolean regularised) {
        Composite solver = Composite.initialize();
        solver.control().regularised = regularised;
        return solver;
    }

    /** The best constant is the median, the mean or the midrange. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fitsInEachNorm(boolean regularised) {
        List<Problem> residuals = Stream.of(1.0, 2.0, 3.0, 4.0, 20.0)
                .map(datum -> Jet.problem(1, x -> x[1].exp().plus(-datum)))
                .toList();
        Map.of(FitNorm.ONE, 3.0, FitNorm.TWO, 6.0, FitNorm.INFINITY, 10.5).forEach((norm, best) -> {
            double[] x = {0};
            Composite fine = solver(regularised);
            fine.control().stopGAbsolute = 1e-10; // in the 2-norm the criticality goes as the square of the error
            assertEquals(Status.SUCCESS, fine.solve(CompositeProblem.fit(norm, residuals), x));
            assertEquals(best, Math.exp(x[0]), 1e-4);
            double[] valley = {-1.2, 1};
            assertEquals(
                    Status.SUCCESS, solver(regularised).solve(CompositeProblem.fit(norm, Fixtures.VALLEY), valley));
            assertArrayEquals(new double[] {1, 1}, valley, 1e-4);
            CompositeProblem falling =
                    new CompositeProblem(Jet.problem(1, z -> z[1].times(-2)), norm, List.of(Jet.problem(1, z -> z[1])));
            assertEquals(Status.UNBOUNDED, solver(regularised).solve(falling, x));
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ignoresOutliersAmongManyData(boolean regularised) {
        List<Problem> residuals = IntStream.range(0, 100)
                .mapToObj(i -> {
                    double time = i / 25.0;
                    double datum = 2 * Math.exp(-time) + (i % 17 == 3 ? 1 : 0);
                    return Jet.problem(
                            2, x -> x[2].times(-time).exp().times(x[1]).plus(-datum));
                })
                .toList();
        double[] x = {1, 0.5};
        assertEquals(Status.SUCCESS, solver(regularised).solve(CompositeProblem.fit(FitNorm.ONE, residuals), x));
        assertArrayEquals(new double[] {2, 1}, x, 1e-5);
    }

    /**
     * On x₁ + x₂ + |x'x - 1| the Lipschitz constants are Lg = Lh = 1 and LJ = 2; a cube holds steps √2 times as long.
     */
    @ParameterizedTest
    @EnumSource(FitNorm.class)
    void keepsTheProvedBounds(FitNorm norm) {
        ConstrainedProblem circle = KnownProblem.circle().problem();
        double stretch = norm == FitNorm.TWO ? 1 : 2;
        for (boolean regularised : List.of(false, true)) {
            Composite solver = solver(regularised);
            CompositeControl control = solver.control();
            double kappa = (1 - control.etaVerySuccessful) / (2 * stretch);
            List<Double> criticalities = new ArrayList<>(List.of(0.0));
            Fixtures.watch(solver, iteration -> {
                double psi = criticalities.getLast();
                double size = iteration.size();
                double promised = regularised ? Math.min(1, psi / (stretch * size)) * psi / 2 : Math.min(size, 1) * psi;
                assertTrue(iteration.predictedDecrease() >= promised * (1 - 1e-6));
                assertTrue(iteration.value() <= iteration.originValue());
                if (regularised) {
                    assertTrue(size <= 4 / control.shorten);
                } else {
                    assertTrue(iteration.stepNorm() <= size * (1 + 1e-12));
                    assertTrue(size > kappa * Math.min(Math.sqrt(psi), psi)
                            || iteration.ratio() >= control.etaVerySuccessful);
                    assertTrue(size >= control.shorten * kappa * control.stopGAbsolute);
                }
                criticalities.add(iteration.criticality());
            });
            assertEquals(
                    Status.SUCCESS,
                    solver.solve(
                            new CompositeProblem(circle.objective(), norm, circle.equalities()), new double[] {3, -1}));
            assertEquals(-Math.sqrt(2), solver.information().obj, 1e-5);
            assertTrue(criticalities.size() > 5);
        }
    }

    /**
     * A feasible step and feasible multipliers with one value are both optimal; no nearby point beats a regularised
     * step.
     */
    @Property(seed = "7", tries = 200)
    void subproblemsAreSolvedExactly(@ForAll Outer.Kind kind, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(6);
        int m = 1 + random.nextInt(8);
        Function<Integer, double[]> draw =
                length -> random.doubles(length, -1, 1).toArray();
        double[][] jacobian = new double[m][];
        for (int i = 0; i < m; i++) {
            jacobian[i] = i > 0 && random.nextInt(4) == 0 ? jacobian[0] : draw.apply(n);
        }
        double[] c = Arrays.stream(draw.apply(m))
                .map(entry -> random.nextInt(3) == 0 ? 0 : entry)
                .toArray();
        Subproblem model = new Outer(kind, 3, kind == Outer.Kind.TWO ? m : random.nextInt(m + 1))
                .at(new Linearization(0, draw.apply(n), c, jacobian));
        double psi = model.certificate().criticality();
        if (psi > 1e-9) {
            assertEquals(psi, model.decrease(model.step(1)), 1e-9);
            double[] s = model.regularisedStep(2);
            for (int trial = 0; trial < 50; trial++) {
                double[] near = s.clone();
                Vectors.addScaled(1e-2, draw.apply(n), near);
                assertTrue(model.regularisedDecrease(near, 2) <= model.regularisedDecrease(s, 2) + 1e-7);
            }
        }
    }
}
