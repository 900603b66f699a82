package org.galahad4j.nonlinear.arc;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Minimizers;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

/** The results of Cartis, Gould and Toint (2011, Part II), checked at every iteration. */
class ArcTest {
    /** The accuracy of a subproblem; the analysis allows any value below 1. */
    private static final double KAPPA_THETA = 0.1;

    private static Arc euclidean(boolean direct) {
        Arc arc = Minimizers.patient(Arc.initialize());
        arc.control().norm = Norm.EUCLIDEAN;
        arc.control().subproblemDirect = direct;
        return arc;
    }

    @Test
    void everyStepOnTheSmallProblemsKeepsTheInvariants() {
        for (StandardProblem problem : Minimizers.SMALL) {
            for (boolean direct : new boolean[] {true, false}) {
                Arc arc = euclidean(direct);
                arc.setListener(iteration -> {
                    assertStep(problem.problem(), iteration, problem + " iteration " + iteration.number() + ": ");
                    assertWeight(arc.control(), iteration);
                    return true;
                });
                assertEquals(Status.SUCCESS, arc.solve(problem.problem(), problem.start()), problem.name());
            }
        }
    }

    private static void assertStep(Problem problem, Iteration iteration, String where) {
        double[] g = Minimizers.gradient(problem, iteration.origin());
        double[][] b = Minimizers.hessian(problem, iteration.origin());
        double[] s = iteration.step();
        double sigma = iteration.size();
        double normS = Dense.norm(s);
        double normG = Dense.norm(g);
        double normB = Minimizers.spectralNorm(b);
        double slope = Dense.dot(g, s);
        double curvature = Dense.dot(s, Dense.multiply(b, s));
        double cubic = sigma * Math.pow(normS, 3);
        double decrease = -(slope + curvature / 2 + cubic / 3);
        double rounding = 1e-6 * (Math.abs(slope) + cubic) + 1e-13 * normB * normS * normS;

        assertEquals(decrease, iteration.predictedDecrease(), rounding, where + "the predicted decrease");
        assertAtMost(decrease + rounding, cauchyDecrease(g, b, sigma), where + "the Cauchy decrease");
        assertAtMost(
                decrease,
                normG / (6 * Math.sqrt(2)) * Math.min(normG / (1 + normB), Math.sqrt(normG / sigma) / 2),
                where + "its bound");
        assertAtMost(3 / sigma * Math.max(normB, Math.sqrt(sigma * normG)), normS, where + "the step");
        assertEquals(0, slope + curvature + cubic, rounding, where + "stationarity along the step");
        assertAtMost(curvature + rounding, -cubic, where + "the curvature along the step");
        assertAtMost(decrease + rounding, cubic / 6, where + "the cubic term");
        double[] modelGradient = Dense.plus(Dense.plus(g, 1, Dense.multiply(b, s)), sigma * normS, s);
        assertAtMost(
                KAPPA_THETA * Math.min(1, normS) * normG + 1e-12 * normB * normS,
                Dense.norm(modelGradient),
                where + "the model's gradient");
    }

    private static double cauchyDecrease(double[] g, double[][] hessian, double sigma) {
        double norm = Dense.norm(g);
        double b = Dense.dot(g, Dense.multiply(hessian, g));
        double root = Math.sqrt(b * b + 4 * sigma * Math.pow(norm, 5));
        double alpha = b >= 0 ? 2 * norm * norm / (b + root) : (root - b) / (2 * sigma * Math.pow(norm, 3));
        return alpha * norm * norm - alpha * alpha * b / 2 - sigma * Math.pow(alpha * norm, 3) / 3;
    }

    private static void assertWeight(ArcControl control, Iteration iteration) {
        double sigma = iteration.size();
        double next = iteration.nextSize();
        assertEquals(iteration.ratio() >= control.etaSuccessful, iteration.accepted());
        assertAtMost(next, control.minimumWeight, "the least weight");
        if (!iteration.accepted()) {
            assertTrue(next >= control.weightIncrease * sigma && next <= control.weightIncreaseMax * sigma);
        } else if (iteration.ratio() < control.etaVerySuccessful) {
            assertEquals(sigma, next);
        } else {
            assertAtMost(sigma, next, "the weight after a very successful step");
        }
    }

    /** On the cosines every constant of the analysis is known: L = 1 for the gradient and the Hessian, and |B| <= 1. */
    @Property(seed = "5", tries = 30)
    void theComplexityBoundsHoldOnTheCosines(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n, @ForAll boolean direct) {
        Random random = new Random(seed);
        Arc arc = euclidean(direct);
        ArcControl control = arc.control();
        control.etaSuccessful = 0.1;
        control.minimumWeight = 1e-3;
        control.initialWeight = Math.pow(10, random.nextDouble(-3, 5));
        double largest = Math.max(control.initialWeight, 1.5 * control.weightIncreaseMax);
        double kappaG = Math.sqrt((1 - KAPPA_THETA) / (0.5 + largest + KAPPA_THETA));
        double kappaHb = 108 * Math.sqrt(2) * 2 / (1 - control.etaVerySuccessful);
        int[] accepted = {0};
        Problem problem = Minimizers.cosines(n);
        arc.setListener(iteration -> {
            assertStep(problem, iteration, "");
            assertWeight(control, iteration);
            assertAtMost(largest, iteration.size(), "the weight");
            double normG = Dense.norm(Minimizers.gradient(problem, iteration.origin()));
            assertTrue(iteration.ratio() > control.etaVerySuccessful || Math.sqrt(iteration.size() * normG) <= kappaHb);
            if (iteration.accepted()) {
                accepted[0]++;
                assertAtMost(
                        iteration.stepNorm(), kappaG * Math.sqrt(iteration.criticality()), "the bound on the step");
                double gain = control.etaSuccessful * control.minimumWeight * Math.pow(iteration.stepNorm(), 3) / 6;
                assertAtMost(iteration.originValue() - gain + 1e-13, iteration.value(), "the objective");
            }
            double rejections =
                    (accepted[0] + 1) * Math.log(largest / control.minimumWeight) / Math.log(control.weightIncrease);
            assertAtMost(Math.ceil(rejections), iteration.number() - accepted[0], "the number of rejections");
            return true;
        });
        assertEquals(Status.SUCCESS, arc.solve(problem, Dense.randomVector(random, n)));
        assertEquals(-n, arc.information().obj, 1e-9);
    }

    @Test
    void theSecondOrderVariantLeavesAMaximumByOneOverTheWeight() {
        for (boolean direct : new boolean[] {true, false}) {
            Arc arc = euclidean(direct);
            arc.control().initialWeight = 4;
            assertEquals(Status.SUCCESS, arc.solve(Minimizers.cosines(5), new double[5]));
            assertEquals(0, arc.information().iter);

            arc.control().stopCurvature = 1e-5;
            List<Double> lengths = new ArrayList<>();
            arc.setListener(iteration -> lengths.add(Dense.norm(iteration.step())));
            assertEquals(Status.SUCCESS, arc.solve(Minimizers.cosines(5), new double[5]));
            assertEquals(0.25, lengths.getFirst(), 1e-6);
            assertEquals(-5, arc.information().obj, 1e-9);
        }
    }

    @Test
    void theQuadraticRatioLeavesOutTheCubicTerm() {
        List<Double> predicted = new ArrayList<>();
        List<Double> cubic = new ArrayList<>();
        for (boolean quadratic : new boolean[] {false, true}) {
            Arc arc = euclidean(true);
            arc.control().quadraticRatioTest = quadratic;
            arc.setListener(iteration -> iteration.number() > 1
                    || (predicted.add(iteration.predictedDecrease())
                            && cubic.add(100 * Math.pow(iteration.stepNorm(), 3) / 3)));
            assertEquals(Status.SUCCESS, arc.solve(Minimizers.manualExample(), new double[] {1, 1, 1}));
        }
        assertEquals(predicted.get(0) + cubic.get(0), predicted.get(1), 1e-12);
    }

    @Test
    void aFirstWeightThatIsNotPositiveIsOneOverTheGradient() {
        Arc arc = euclidean(false);
        arc.control().initialWeight = -1;
        arc.control().maxit = 0;
        assertEquals(Status.ITERATION_LIMIT, arc.solve(Minimizers.cosines(1), new double[] {Math.PI / 6}));
        assertEquals(2, arc.information().weight, 1e-12);
    }

    @Test
    void solvesExtendedRosenbrockWithTwentyThousandUnknownsFromProducts() {
        StandardProblem problem = StandardProblems.extendedRosenbrock(20_000);
        Arc arc = euclidean(false);
        arc.control().hessianAvailable = false;
        arc.control().stopGRelative = 0;
        double[] x = problem.start();
        assertEquals(Status.SUCCESS, arc.solve(problem.problem(), x));
        assertAtMost(
                1e-5, Arrays.stream(x).map(entry -> Math.abs(entry - 1)).max().orElseThrow(), "the error");
    }

    @Test
    void weightsThatCouldNotGrowAreRefused() {
        Arc arc = euclidean(true);
        arc.control().weightIncrease = 1;
        assertRefused("weight_increase is 1.0", () -> arc.solve(Minimizers.cosines(1), new double[] {1}));
    }
}
