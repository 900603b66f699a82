package org.galahad4j.methods.regularisation;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArNormTest {
    @Property(seed = "11", tries = 100)
    void everyStepMeetsItsConditions(@ForAll long seed, @ForAll StepNorm norm) {
        Random random = new Random(seed);
        StandardProblem standard = StandardProblems.named(random.nextBoolean() ? "beale" : "rosenbrock");
        Problem problem = standard.problem();
        ArNorm solver = ArNorm.initialize();
        ArNormControl control = solver.control();
        control.norm = norm;
        control.euclideanStart = random.nextBoolean();
        control.stopCurvature = random.nextBoolean() ? 1e-6 : -1;
        control.innerMaxit = 100_000;
        control.stopGAbsolute = 1e-3;
        control.maxit = 8;
        solver.setListener(Functions.each(step -> checkConditions(problem, control, step)));
        solver.solve(problem, Dense.randomVector(random, 2));
        assertTrue(solver.information().iter > 0);
    }

    private static void checkConditions(Problem problem, ArNormControl control, Iteration step) {
        double[] g = Functions.gradient(problem, step.origin());
        double[][] h = Functions.hessian(problem, step.origin());
        double[] residual = Dense.plus(g, 1, Dense.multiply(h, step.step()));
        double length = control.norm.of(step.step());
        double pull = step.size() * length * length / 2;
        double decrease = -Dense.dot(Dense.plus(g, 1, residual), step.step()) / 2;
        assertEquals(decrease, step.predictedDecrease(), 1e-8 * decrease);
        assertAtMost(decrease, pull * length / 3, "the regularisation");
        assertAtMost(
                control.theta1 * pull + 1e-6 * Dense.norm(g),
                control.norm.dual().of(residual),
                "the polynomial's gradient");
        if (control.stopCurvature >= 0) {
            // For two unknowns, a Euclidean unit vector has an l1 norm of at most the root of 2.
            double curvature = Dense.eigenvalues(h)[0] / (control.norm == StepNorm.L1 ? 2 : 1);
            assertAtMost(
                    control.theta2 * (1 + 2 / Math.sqrt(3)) * step.size() * length,
                    -curvature,
                    "the negative curvature");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLinearModelMeetsItsConditionsWithEquality(StepNorm norm) {
        Problem problem = Functions.separable(Functions.COSINE, 3);
        ArNorm solver = ArNorm.initialize();
        solver.control().norm = norm;
        solver.control().order = 1;
        solver.setListener(Functions.each(step -> {
            double[] g = Functions.gradient(problem, step.origin());
            assertEquals(norm.dual().of(g), step.size() * norm.of(step.step()), 1e-12);
            assertEquals(norm.dual().of(g) * norm.of(step.step()), -Dense.dot(g, step.step()), 1e-12);
        }));
        assertEquals(Status.SUCCESS, solver.solve(problem, new double[] {1, 2, -0.5}));
        assertEquals(-3, solver.information().obj, 1e-9);
    }

    @Property(seed = "12", tries = 30)
    void onlyTheSecondOrderMethodLeavesAMaximum(@ForAll StepNorm norm, @ForAll boolean euclideanStart) {
        Problem problem = Functions.separable(Functions.COSINE, 20);
        ArNormControl control = new ArNormControl();
        control.norm = norm;
        control.euclideanStart = euclideanStart;
        assertEquals(20, ArNorm.minimize(problem, new double[20], control).value());
        control.stopCurvature = 1e-6;
        var result = ArNorm.minimize(problem, new double[20], control);
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(-20, result.value(), 1e-8);
    }

    @ParameterizedTest
    @EnumSource
    void theTwoSidedTestIsMetOnRequest(StepNorm norm) {
        Problem problem = StandardProblems.named("rosenbrock").problem();
        ArNorm solver = ArNorm.initialize();
        solver.control().norm = norm;
        solver.control().stopInner = 1e-4;
        solver.control().innerMaxit = 100_000;
        solver.control().maxit = 5;
        solver.setListener(Functions.each(step -> {
            double[] residual = Dense.plus(
                    Functions.gradient(problem, step.origin()),
                    1,
                    Dense.multiply(Functions.hessian(problem, step.origin()), step.step()));
            assertEquals(
                    step.size() / 2 * step.stepNorm() * step.stepNorm(),
                    norm.dual().of(residual),
                    1.01e-4);
        }));
        assertEquals(Status.ITERATION_LIMIT, solver.solve(problem, new double[] {-1.2, 1}));
    }

    @Property(seed = "13", tries = 200)
    void noPointOfALineIsBelowTheOneFound(@ForAll long seed, @ForAll StepNorm norm) {
        Random random = new Random(seed);
        double[] s = Dense.randomVector(random, 5);
        double[] d = Dense.randomVector(random, 5);
        Vectors.scale(1 / norm.of(d), d, d);
        double slope = 3 * random.nextGaussian();
        double curvature = 3 * random.nextGaussian();
        double weight = random.nextDouble(0.5, 3);
        Function<Double, Double> change = alpha -> alpha * (slope + curvature * alpha / 2)
                + weight / 6 * (Math.pow(norm.of(Dense.plus(s, alpha, d)), 3) - Math.pow(norm.of(s), 3));
        NormLine.Sample best = new NormLine(norm, s, d, slope, curvature, weight).minimize();
        assertEquals(change.apply(best.alpha()), best.change(), 1e-9);
        for (int k = 0; k < 2000; k++) {
            assertAtMost(change.apply(0.02 * k) + 1e-7, best.change(), "the least change");
        }
    }
}
