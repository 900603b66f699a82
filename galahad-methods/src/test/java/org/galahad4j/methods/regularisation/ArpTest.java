package org.galahad4j.methods.regularisation;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

class ArpTest {
    private static List<HigherDerivative> higher(Functions.Term term) {
        return List.of(Functions.higher(term, 3), Functions.higher(term, 4), Functions.higher(term, 5));
    }

    @Property(seed = "7", tries = 40)
    void everyStepKeepsTheProvedBounds(@ForAll long seed) {
        Random random = new Random(seed);
        int p = 1 + random.nextInt(5);
        double lipschitz = 1 / Functions.factorial(p - 1);
        Problem problem = Functions.separable(Functions.COSINE, 4);
        Arp arp = Arp.initialize();
        ArpControl control = arp.control();
        control.order = p;
        control.initialWeight = Math.pow(10, random.nextDouble(-3, 1));
        double certain = lipschitz * (p + 1) / (p * (1 - control.etaVerySuccessful));
        int[] accepted = {0};
        arp.setListener(Functions.each(step -> {
            double power = Math.pow(step.stepNorm(), p);
            double[] reached = Functions.gradient(problem, Dense.plus(step.origin(), 1, step.step()));
            assertAtMost(
                    step.predictedDecrease(), step.size() * power * step.stepNorm() / (p + 1), "the regularisation");
            assertAtMost(control.theta * power + 1e-12, modelGradient(step, p), "the model's gradient");
            assertAtMost(
                    lipschitz / p * power * step.stepNorm() + 1e-14,
                    step.trialValue() - step.originValue() + step.predictedDecrease(),
                    "Taylor's error");
            assertAtMost(
                    (lipschitz + control.theta + step.size()) * power + 1e-12,
                    Dense.norm(reached),
                    "the next gradient");
            assertAtMost(Math.max(control.initialWeight, control.weightIncrease * certain), step.size(), "the weight");
            assertTrue(step.size() < certain || step.ratio() >= control.etaVerySuccessful);
            accepted[0] += step.accepted() ? 1 : 0;
        }));
        assertEquals(Status.SUCCESS, arp.solve(problem, higher(Functions.COSINE), Dense.randomVector(random, 4)));
        assertEquals(-4, arp.information().obj, 1e-9);
        assertEquals(accepted[0] + 1, arp.information().gEval);
        assertEquals(arp.information().iter + 1, arp.information().fEval);
    }

    private static double modelGradient(Iteration step, int p) {
        double[] x = step.origin();
        double[] s = step.step();
        double[] gradient = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            gradient[i] = step.size() * Math.pow(step.stepNorm(), p - 1) * s[i];
            for (int j = 1; j <= p; j++) {
                gradient[i] +=
                        Functions.COSINE.derivative(j, x[i]) * Math.pow(s[i], j - 1) / Functions.factorial(j - 1);
            }
        }
        return Dense.norm(gradient);
    }

    @Test
    void aPolynomialIsItsOwnModel() {
        Functions.Term quartic = Functions.polynomial(0, 1, -2, 0.5, 1);
        Arp arp = Arp.initialize();
        arp.control().order = 4;
        arp.setListener(Functions.each(step -> assertEquals(1, step.ratio(), 1e-4)));
        assertEquals(Status.SUCCESS, arp.solve(Functions.separable(quartic, 2), higher(quartic), new double[] {3, -2}));
    }

    @Test
    void solvesALargeSparseProblem() {
        StandardProblem problem = StandardProblems.broydenTridiagonal(2000);
        var result = Arp.minimize(problem.problem(), List.of(problem::thirdDerivative), problem.start());
        assertEquals(Status.SUCCESS, result.status());
        assertAtMost(1e-5, Dense.norm(Functions.gradient(problem.problem(), result.x())), "the gradient");
    }
}
