package org.galahad4j.methods;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.glrt.GlrtControl;
import org.galahad4j.subproblem.glrt.GlrtResult;
import org.galahad4j.subproblem.glrt.StoppingRule;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.testing.Dense;
import org.junit.jupiter.api.Test;

/** ARC with its subproblems solved by GLRT. */
class ArcLanczosTest {
    private static Arc lanczosArc() {
        Arc arc = Arc.initialize();
        arc.control().aliveUnit = 0;
        arc.control().subproblemDirect = false;
        arc.control().norm = Norm.EUCLIDEAN;
        arc.control().stopGRelative = 0;
        arc.control().glrtControl.stoppingRule = StoppingRule.STEP_OVER_WEIGHT;
        arc.control().glrtControl.stopRelative = 1e-4;
        return arc;
    }

    private static Problem productsOnly(StandardProblem problem) {
        return Problem.of(problem::value, problem::gradient).withHessianProduct(problem::hessianProduct);
    }

    @Test
    void everyStepMeetsTheInnerTest() {
        for (StandardProblem problem : List.of(
                StandardProblems.extendedRosenbrock(20_000),
                StandardProblems.dixmaanf(99),
                StandardProblems.box(100))) {
            Arc arc = lanczosArc();
            arc.setListener(step -> {
                checkStep(problem, step);
                return true;
            });
            assertEquals(Status.SUCCESS, arc.solve(productsOnly(problem), problem.start()));
            assertEquals(problem.optimalValue().orElseThrow(), arc.information().obj, 1e-4);
            assertEquals(0, arc.information().factorizations);
        }
    }

    private static void checkStep(StandardProblem problem, Iteration step) {
        double[] s = step.step();
        double[] g = new double[s.length];
        double[] hs = new double[s.length];
        problem.gradient(step.origin(), g);
        problem.hessianProduct(step.origin(), s, hs);
        double length = Dense.norm(s);
        double[] residual = Dense.plus(Dense.plus(g, 1, hs), step.size() * length, s);
        double allowed = Math.min(1e-4, length / Math.max(1, step.size()));
        assertAtMost((allowed + 1e-12) * Dense.norm(g), Dense.norm(residual), "the model's gradient");
        assertAtMost(
                step.predictedDecrease() * (1 + 1e-6), step.size() * Math.pow(length, 3) / 6, "the promised decrease");
    }

    @Test
    void reportsAnUnboundedObjective() {
        Problem concave = Problem.of(x -> -Math.pow(x[0], 4), (x, g) -> g[0] = -4 * Math.pow(x[0], 3))
                .withHessianProduct((x, v, result) -> result[0] = -12 * x[0] * x[0] * v[0]);
        assertEquals(Status.UNBOUNDED, lanczosArc().solve(concave, new double[] {1}));
    }

    @Property(seed = "9", tries = 20)
    void everyLanczosIterateKeepsTheChebyshevBounds(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = random.doubles(200, -1, 10).sorted().toArray();
        double[] g = Dense.randomVector(random, 200);
        double[] best = new double[200];
        Regularisation cubic = new Regularisation(1, 3);
        DiagonalSolution exact = DiagonalProblem.solve(cubic, values, g, best);
        double largest = values[199] + exact.multiplier();
        double root = Math.sqrt(largest / (values[0] + exact.multiplier()));
        GlrtControl control = new GlrtControl();
        double previous = Double.POSITIVE_INFINITY;
        for (control.itmax = 1; control.itmax <= 15; control.itmax++) {
            GlrtResult result = Glrt.solve(SymmetricPattern.diagonal(200).withValues(values), null, g, 3, 1, control);
            double gap = result.inform().objRegularized - exact.quadratic() - cubic.penalty(exact.norm());
            double factor = exact.norm() * Math.pow((root - 1) / (root + 1), result.inform().iter);
            assertAtMost(1e-11, -gap, "the shortfall below the minimum");
            assertAtMost(Math.min(previous, 8 * largest * factor * factor) + 1e-11, gap, "the gap");
            assertAtMost(4 * root * factor, Dense.norm(Dense.plus(result.x(), -1, best)), "the error");
            previous = gap;
        }
    }
}
