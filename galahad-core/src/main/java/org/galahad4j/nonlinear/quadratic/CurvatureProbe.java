package org.galahad4j.nonlinear.quadratic;

import java.util.Random;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Request;
import org.galahad4j.nonlinear.loop.Step;

/**
 * Finds a step from a critical point, where the gradient may span no Krylov space at all. A tiny random vector takes
 * its place, so the step follows the most negative curvature, which is reported as the multiplier.
 */
final class CurvatureProbe implements StepSolver {
    /** Small enough to leave the step to the curvature. */
    private static final double SIZE = 1e-10;

    private final IterativeSolver solver;
    private final double[] random;
    private double[] gradient = {};

    CurvatureProbe(IterativeSolver solver, int n) {
        this.solver = solver;
        random = new Random(n).doubles(n, -SIZE, SIZE).toArray();
    }

    @Override
    public Request start(double[] gradient, double size, boolean moved, Step step) {
        this.gradient = gradient;
        return correct(solver.start(random, size, moved, step), step);
    }

    @Override
    public Request resume(Step step) {
        return correct(solver.resume(step), step);
    }

    /** Turns a finished step downhill for the true gradient. */
    private Request correct(Request request, Step step) {
        if (request == Request.DONE) {
            double slope = Vectors.dot(gradient, step.s);
            step.decrease += Vectors.dot(random, step.s) + Math.abs(slope);
            step.multiplier = Math.max(0, -solver.leftmost());
            Vectors.scale(slope > 0 ? -1 : 1, step.s, step.s);
        }
        return request;
    }
}
