package org.galahad4j.nonlinear.quadratic;

import static org.galahad4j.subproblem.iterative.Request.RESET;
import static org.galahad4j.subproblem.iterative.Request.RESTART;
import static org.galahad4j.subproblem.iterative.Request.START;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.nonlinear.Request;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.iterative.LanczosControl;
import org.galahad4j.subproblem.iterative.LanczosInform;

/** Finds steps by the Lanczos method, GLTR or GLRT, and passes on its requests for products. */
final class IterativeSolver implements StepSolver {
    /** By default a step takes at most 2 n iterations and these. A new model is then worth more than further ones. */
    private static final int SPARE_ITERATIONS = 10;

    private final Subproblems subproblems;
    private final Workspace workspace;
    private final boolean preconditioned;
    private final QuadraticInform inform;
    private final double[] residual;
    private org.galahad4j.subproblem.iterative.Request entry = START;
    private double[] gradient = {};
    private double size;
    private double leftmost;

    IterativeSolver(Subproblems subproblems, Workspace workspace, boolean preconditioned, QuadraticInform inform) {
        this.subproblems = subproblems;
        this.workspace = workspace;
        this.preconditioned = preconditioned;
        this.inform = inform;
        residual = new double[workspace.n];
        LanczosControl options = subproblems.iterativeControl();
        options.f0 = 0;
        if (options.itmax < 0) {
            options.itmax = (int) Math.min(2L * workspace.n + SPARE_ITERATIONS, Integer.MAX_VALUE);
        }
    }

    @Override
    public Request start(double[] gradient, double size, boolean moved, Step step) {
        this.gradient = gradient;
        this.size = size;
        entry = moved ? START : RESTART;
        Vectors.copy(gradient, residual);
        return advance(step);
    }

    @Override
    public Request resume(Step step) {
        Vectors.copy(workspace.product, workspace.vector);
        return advance(step);
    }

    private Request advance(Step step) {
        do {
            if (entry == RESET) {
                Vectors.copy(gradient, residual);
            }
            entry = subproblems.iterate(entry, preconditioned, size, step.s, residual, workspace.vector);
        } while (entry == RESET);
        return switch (entry) {
            case MULTIPLY -> Request.HESSIAN_PRODUCT;
            case PRECONDITION -> Request.PRECONDITIONER;
            default -> finish(step);
        };
    }

    private Request finish(Step step) {
        LanczosInform report = subproblems.iterativeInform();
        step.work = report.iter + report.iterPass2;
        inform.cgIter += step.work;
        StepSolver.requireUsable(report, report.obj);
        step.norm = subproblems.iterativeNorm();
        step.decrease = -report.obj;
        step.multiplier = report.multiplier;
        leftmost = report.leftmost;
        return Request.DONE;
    }

    /** The least curvature that the last solve met. */
    double leftmost() {
        return leftmost;
    }
}
