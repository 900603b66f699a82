package org.galahad4j.nonlinear.quadratic;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.nonlinear.Request;
import org.galahad4j.nonlinear.loop.Model;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.dps.Dps;
import org.jspecify.annotations.Nullable;

/** The model g's + s'Bs / 2 with its norm. It forms the products that it can, and asks the caller for the others. */
final class QuadraticModel implements Model {
    /** Enough for the norm of B to within a small factor, which is all that a first radius needs. */
    private static final int POWER_ITERATIONS = 8;

    /** A model with the wrong curvature would otherwise settle on steps that overshoot and only just gain. */
    private static final double POOR_RATIO = 0.1;

    /** What the model is waiting for. */
    private enum Phase {
        HESSIAN,
        POWER_ITERATION,
        BACKWARD_PRODUCT,
        SUBPROBLEM
    }

    /** What a step rule may want to know after a move. Each costs products, so it is found only on demand. */
    static final class Measures {
        boolean wantsHessianNorm;
        boolean wantsBackwardCurvature;
        boolean wantsNormRatio;

        /** An estimate, from below, of the norm of B at the start. */
        double hessianNorm;

        /** s'Bs for the last step and the new B. */
        double backwardCurvature;

        /** The last step's length in the new norm over that in the old; 1 where that is not known. */
        double normRatio = 1;
    }

    final Measures measures = new Measures();

    private final Workspace workspace;
    private final QuadraticInform inform;
    private final double stopCurvature;
    private final Curvature curvature;
    private final Metric metric;
    private final StepSolver ordinary;
    private final StepSolver atCriticalPoint;
    private StepSolver solver;
    private Phase phase = Phase.HESSIAN;
    private Request pending = Request.DONE;
    private @Nullable Point from;
    private @Nullable Point to;
    private @Nullable Step step;
    private boolean moved;
    private int powerIterations;

    QuadraticModel(
            Workspace workspace,
            SecondDerivatives known,
            Subproblems subproblems,
            QuadraticControl control,
            QuadraticInform inform) {
        this.workspace = workspace;
        this.inform = inform;
        stopCurvature = control.stopCurvature;
        curvature = Curvature.of(workspace, known, control, inform);
        SymmetricMatrix matrix = control.subproblemDirect ? curvature.matrix() : null;
        boolean diagonalising = Require.present("norm", control.norm) == Norm.DIAGONALISING;
        metric = Metric.of(workspace.n, curvature, matrix != null, control, inform);
        if (matrix != null) {
            ordinary = new DirectSolver(
                    subproblems, matrix, metric, diagonalising ? Dps.initialize(control.dpsControl) : null, inform);
            atCriticalPoint = ordinary;
        } else if (diagonalising && curvature.exactMatrix() != null) {
            throw new InvalidInputException(Status.NOT_IMPLEMENTED, "the diagonalising norm needs subproblem_direct");
        } else {
            IterativeSolver iterative = new IterativeSolver(subproblems, workspace, metric != Metric.EUCLIDEAN, inform);
            ordinary = iterative;
            atCriticalPoint = stopsAtFirstOrder() ? iterative : new CurvatureProbe(iterative, workspace.n);
        }
        solver = ordinary;
    }

    @Override
    public void moveTo(Point point) {
        to = point;
        phase = Phase.HESSIAN;
        if (curvature.exactMatrix() == null) {
            resume();
        } else {
            pending = Request.HESSIAN;
        }
    }

    @Override
    public void step(Point origin, double size, Step next) {
        from = origin;
        step = next;
        solver = origin.critical ? atCriticalPoint : ordinary;
        phase = Phase.SUBPROBLEM;
        work(() -> solver.start(origin.gradient, size, moved, next));
        moved = false;
    }

    @Override
    public void resume() {
        inform.hEval += pending == Request.HESSIAN || pending == Request.HESSIAN_PRODUCT ? 1 : 0;
        if (phase != Phase.HESSIAN && !Double.isFinite(Vectors.maxNorm(workspace.product))) {
            String what = pending == Request.PRECONDITIONER ? "the preconditioner" : "a Hessian product";
            throw new Failure(Status.EVALUATION_FAILED, what + " could not be evaluated");
        }
        work(this::next);
    }

    /** Runs until the caller is needed, or nothing is left to do. */
    private void work(Supplier<Request> first) {
        Stopwatch watch = Stopwatch.start();
        double accounted = inform.time.analyse + inform.time.factorize;
        pending = first.get();
        for (LinearOperator own = operatorFor(pending); own != null; own = operatorFor(pending)) {
            own.multiply(workspace.vector, workspace.product);
            pending = next();
        }
        inform.time.solve += Math.max(0, watch.seconds() - (inform.time.analyse + inform.time.factorize - accounted));
    }

    private @Nullable LinearOperator operatorFor(Request request) {
        return switch (request) {
            case HESSIAN_PRODUCT -> curvature.operator();
            case PRECONDITIONER -> metric.inverse();
            default -> null;
        };
    }

    private Request next() {
        return switch (phase) {
            case HESSIAN -> arrive(Objects.requireNonNull(to));
            case POWER_ITERATION -> iteratePower();
            case BACKWARD_PRODUCT -> {
                measures.backwardCurvature = Vectors.dot(workspace.vector, workspace.product);
                yield Request.DONE;
            }
            case SUBPROBLEM -> solver.resume(Objects.requireNonNull(step));
        };
    }

    private Request arrive(Point point) {
        if (!takeHessian()) {
            point.fail();
            return Request.DONE;
        }
        moved = true;
        metric.rebuild();
        if (from == null || step == null) {
            return measures.wantsHessianNorm ? startPowerIteration() : Request.DONE;
        }
        double[] s = workspace.vector;
        double[] y = workspace.product;
        Vectors.combine(1, point.x, -1, from.x, s);
        Vectors.combine(1, point.gradient, -1, from.gradient, y);
        metric.learn(s, y);
        if (curvature.operator() instanceof Secant secant) {
            secant.update(s, y);
        }
        if (measures.wantsNormRatio) {
            double ratio = metric.norm(s, y) / step.norm;
            measures.normRatio = ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
        }
        phase = Phase.BACKWARD_PRODUCT;
        return measures.wantsBackwardCurvature ? Request.HESSIAN_PRODUCT : Request.DONE;
    }

    /** Values that are not finite leave the last Hessian in place. */
    private boolean takeHessian() {
        SymmetricMatrix exact = curvature.exactMatrix();
        try {
            if (exact != null) {
                exact.setValues("H", workspace.values);
            }
            return true;
        } catch (InvalidInputException _) {
            return false;
        }
    }

    private Request startPowerIteration() {
        Random random = new Random(workspace.n);
        Arrays.setAll(workspace.vector, _ -> random.nextGaussian());
        Vectors.scale(1 / Vectors.norm(workspace.vector), workspace.vector, workspace.vector);
        phase = Phase.POWER_ITERATION;
        return Request.HESSIAN_PRODUCT;
    }

    private Request iteratePower() {
        measures.hessianNorm = Vectors.norm(workspace.product);
        if (++powerIterations == POWER_ITERATIONS || !(measures.hessianNorm > Double.MIN_NORMAL)) {
            return Request.DONE;
        }
        Vectors.scale(1 / measures.hessianNorm, workspace.product, workspace.vector);
        return Request.HESSIAN_PRODUCT;
    }

    /** The ratio below which the next step should be shorter, even if this one was accepted. */
    double poorRatio(double etaSuccessful) {
        boolean exact = curvature.operator() == null || curvature.exactMatrix() != null;
        return exact ? etaSuccessful : Math.max(etaSuccessful, POOR_RATIO);
    }

    @Override
    public Request pending() {
        return pending;
    }

    @Override
    public boolean stopsAtFirstOrder() {
        return !(stopCurvature >= 0);
    }

    /** B plus the multiplier times P is positive semidefinite. */
    @Override
    public boolean certifies(Step found) {
        return found.multiplier <= stopCurvature;
    }
}
