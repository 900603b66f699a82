package org.galahad4j.methods.regularisation;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArSosTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void everyModelIsConvexAndKeepsItsPromises(int semidefiniteLimit) {
        StandardProblem problem = StandardProblems.named("beale");
        ArSos solver = ArSos.initialize();
        solver.control().semidefiniteLimit = semidefiniteLimit;
        solver.setListener(Functions.each(step -> check(problem, solver.control(), step)));
        assertEquals(Status.SUCCESS, solver.solve(problem.problem(), problem::thirdDerivative, problem.start()));
        assertEquals(0, solver.information().obj, 1e-9);
    }

    private static void check(StandardProblem problem, ArSosControl control, Iteration step) {
        double[] s = step.step();
        double square = Dense.dot(s, s);
        double[][] h = Functions.hessian(problem.problem(), step.origin());
        double least = Dense.eigenvalues(h)[0];
        double shift = least >= control.delta ? 0 : least <= 0 ? control.delta - least : control.delta;
        double promised = shift / 2 * square + step.size() / 4 * square * square;
        assertAtMost(
                step.predictedDecrease(),
                Math.max(promised, shift == 0 ? control.delta * square / 18 : 0),
                "the decrease");

        double[] gradient = Dense.plus(Functions.gradient(problem.problem(), step.origin()), 1, Dense.multiply(h, s));
        gradient = Dense.plus(gradient, 0.5, Dense.multiply(third(problem, step, s), s));
        gradient = Dense.plus(gradient, shift + step.size() * square, s);
        assertAtMost(control.theta * Math.pow(square, 1.5) + 1e-10, Dense.norm(gradient), "the model's gradient");

        Random random = new Random(step.number());
        for (int sample = 0; sample < 50; sample++) {
            double[] at =
                    Dense.plus(new double[2], Math.pow(10, random.nextDouble(-4, 1)), Dense.randomVector(random, 2));
            double[][] curvature = third(problem, step, at);
            for (int i = 0; i < 2; i++) {
                curvature[i] = Dense.plus(Dense.plus(curvature[i], 1, h[i]), 2 * step.size() * at[i], at);
                curvature[i][i] += shift + step.size() * Dense.dot(at, at);
            }
            assertAtMost(1e-9, -Dense.eigenvalues(curvature)[0], "the model's negative curvature");
        }
    }

    private static double[][] third(StandardProblem problem, Iteration step, double[] along) {
        return Functions.matrix(problem.problem(), values -> problem.thirdDerivative(step.origin(), along, values));
    }
}
