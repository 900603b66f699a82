package org.galahad4j.subproblem.eqp;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.gltr.GltrControl;

/** One solve from given factors: a feasible point, a step in the null space by GLTR, and a check of the outcome. */
final class NullSpaceMethod {
    private static final double EPSILON = Math.ulp(1.0);

    /** The radius if there is none: beyond any bounded problem, while its square is far from overflow. */
    private static final double HORIZON = 1e100;

    /** The reduction of the projected gradient that is sought when G = H, where it costs an iteration or two. */
    private static final double FULL_ACCURACY = 1e-11;

    /** A residual that is this small a part of its terms passes, whatever accuracy was asked for. */
    private static final double VERIFIED = 1e-9;

    /** Below this part of its terms a gradient is noise, which along a direction of no curvature must not be chased. */
    private static final double GRADIENT_NOISE = 1e-12;

    /** A curvature this far below the norm of H cannot be told from zero. */
    private static final double FLAT = 16 * EPSILON;

    /** In the hard case the gradient gets a random part of this relative size, and the objective an error of it. */
    private static final double HARD_CASE_NUDGE = 1e-8;

    /** Rounding errors in a long step may call for a short second one, and rarely a third. */
    private static final int MOST_PASSES = 3;

    private final Problem problem;
    private final Projector projector;
    private final Gltr gltr;
    private final EqpControl control;
    private final EqpInform inform;
    private final Log log;
    private final Iterate point;
    private final Milestone milestone;
    private final double[] step;
    private final boolean hasRadius;
    private final double radius;
    private final boolean settlesForLess;
    private double tolerance;
    private double aim;

    NullSpaceMethod(
            Problem problem, Projector projector, Gltr gltr, EqpControl control, EqpInform inform, Iterate point) {
        this.problem = problem;
        this.projector = projector;
        this.gltr = gltr;
        this.control = control;
        this.inform = inform;
        this.point = point;
        log = new Log(control);
        milestone = new Milestone(control.innerStopInter, problem.n());
        step = new double[problem.n()];
        hasRadius = control.radius > 0 && control.radius < HORIZON;
        radius = hasRadius ? control.radius : HORIZON;
        settlesForLess = gltr.control().steihaugToint || gltr.control().fractionOpt < 1;
        gltr.control().steihaugToint |= !hasRadius;
    }

    Status solve() {
        try {
            findFeasiblePoint();
            minimize();
            return Status.SUCCESS;
        } finally {
            inform.obj = point.objective;
            inform.primalResidual = point.primalNorm();
            inform.dualResidual = point.dualNorm();
            milestone.report(inform);
        }
    }

    private void findFeasiblePoint() {
        point.restoreFeasibility();
        requireConsistent();
        point.measure(0, step);
        log.print(1, " phase      iterations        objective    primal      dual");
        print("feasible");
        double requested = Math.max(control.innerStopRelative * point.projectedNorm, control.innerStopAbsolute);
        aim = projector.followsHessian() ? Math.min(requested, FULL_ACCURACY * point.projectedNorm) : requested;
        boolean convex = projector.followsHessian() && !projector.provesNegativeCurvature();
        tolerance = convex ? Math.min(requested, VERIFIED * point.projectedNorm) : requested;
    }

    private void requireConsistent() {
        int row = point.violatedConstraint(control.maxInfeasibilityRelative, allowedInfeasibility());
        if (row >= 0 && projector.hasDependentRows()) {
            throw new Failure(Status.PRIMAL_INFEASIBLE, "constraint " + row + " (from 0) contradicts the others");
        }
    }

    private void minimize() {
        for (int pass = 1; ; pass++) {
            Status outcome = findStep();
            boolean escapes = !hasRadius && (inform.onBoundary || projector.provesNegativeCurvature());
            if (escapes || isFlatDescent()) {
                leaveForHorizon();
            }
            point.move(1, step);
            point.measure(inform.gltrInform.multiplier, step);
            print(inform.onBoundary ? "boundary" : "interior");
            boolean missesCurvature = projector.provesNegativeCurvature() && !inform.onBoundary;
            if (isFeasible() && isStationary() && !missesCurvature && outcome != Status.BELOW_F_MIN) {
                return;
            }
            if (!outcome.isSuccess()) {
                throw new Failure(outcome, "GLTR: " + inform.gltrInform.message);
            }
            if (pass == MOST_PASSES || inform.onBoundary || missesCurvature) {
                requireConsistent();
                throw new Failure(
                        Status.ILL_CONDITIONED,
                        "the residuals stay at " + point.primalNorm() + " (primal) and " + point.dualNorm()
                                + " (dual)");
            }
            point.restoreFeasibility();
            point.measure(0, step);
        }
    }

    private boolean isFeasible() {
        double allowed = projector.hasDependentRows() ? allowedInfeasibility() : 0;
        return point.violatedConstraint(Math.max(VERIFIED, control.maxInfeasibilityRelative), allowed) < 0;
    }

    private double allowedInfeasibility() {
        double largestEntry = Vectors.maxNorm(problem.a().values());
        return Math.max(control.maxInfeasibilityAbsolute, control.maxInfeasibilityRelative * largestEntry);
    }

    private boolean isStationary() {
        return point.dualNorm() <= VERIFIED * point.dualSize
                || point.projectedNorm <= tolerance
                || (inform.onBoundary && settlesForLess);
    }

    private Status findStep() {
        double noise = (projector.provesStrictConvexity() ? EPSILON : GRADIENT_NOISE) * point.dualSize;
        Status outcome = Status.SUCCESS;
        Arrays.fill(step, 0);
        if (projector.hasNullSpace() && point.dualNorm() > noise) {
            outcome = runGltr(point.dualResidual, Math.max(aim, point.projectedNorm * (noise / point.dualNorm())));
        }
        boolean hardCase = outcome.isSuccess() && projector.provesNegativeCurvature() && !inform.onBoundary;
        return hardCase ? findStepInHardCase() : outcome;
    }

    /** The gradient has no part along the directions of negative curvature, so it is given a small random one. */
    private Status findStepInHardCase() {
        double size = hasRadius ? Math.max(point.projectedNorm, radius) : 1;
        double nudge = hasRadius ? HARD_CASE_NUDGE * size : size;
        double[] gradient = new SplittableRandom(1).doubles(problem.n(), -1, 1).toArray();
        projector.project(gradient, step);
        double norm = Math.sqrt(Vectors.dot(gradient, step));
        Vectors.combine(nudge / norm, gradient, hasRadius ? 1 : 0, point.dualResidual, gradient);
        tolerance = Math.max(tolerance, 2 * nudge);
        return runGltr(gradient, GRADIENT_NOISE * size);
    }

    private Status runGltr(double[] gradient, double accuracy) {
        GltrControl options = gltr.control();
        long limit = control.cgMaxit < 0 ? problem.n() + 1L + problem.m() : control.cgMaxit;
        options.itmax = Math.clamp(limit - inform.cgIter, 0, Integer.MAX_VALUE);
        options.stopRelative = 0;
        options.stopAbsolute = accuracy;
        options.f0 = point.objective;
        Status status = gltr.solveProblem(radius, this::multiply, this::project, gradient, step);
        inform.gltrInform = gltr.information();
        inform.cgIter += inform.gltrInform.iter;
        inform.onBoundary = status == Status.ON_BOUNDARY || inform.gltrInform.multiplier > 0;
        return status == Status.ON_BOUNDARY ? Status.SUCCESS : status;
    }

    private void multiply(double[] vector, double[] product) {
        problem.h().multiply(vector, product);
        milestone.multiplied(vector, product);
    }

    private void project(double[] r, double[] v) {
        projector.project(r, v);
        milestone.projected(r, v);
    }

    /** Whether the step ended inside only because rounding gave some curvature to a direction that has none. */
    private boolean isFlatDescent() {
        if (inform.onBoundary || projector.provesStrictConvexity() || !(Vectors.dot(point.dualResidual, step) < 0)) {
            return false;
        }
        double normH = Vectors.maxNorm(problem.h().absoluteRowSums());
        return form(problem.h(), step) <= FLAT * normH * Vectors.dot(step, step);
    }

    /** Follows the step downhill to the radius, and ends the solve. */
    private void leaveForHorizon() {
        double length = Math.sqrt(form(projector.g, step));
        double slope = Vectors.dot(point.dualResidual, step);
        if (length > 0) {
            double factor = radius / length;
            // From the model, since rounding in H x would swamp a fall that is only linear.
            double fall = factor * (Math.abs(slope) - factor * Math.min(0, form(problem.h(), step)) / 2);
            double objective = point.objective - fall;
            point.move(slope > 0 ? -factor : factor, step);
            point.objective = objective;
            inform.onBoundary = true;
        }
        print("unbounded");
        throw new Failure(Status.UNBOUNDED, "the objective is unbounded below on the constraints");
    }

    private static double form(SymmetricMatrix matrix, double[] vector) {
        double[] product = new double[vector.length];
        matrix.multiply(vector, product);
        return Vectors.dot(vector, product);
    }

    private void print(String phase) {
        log.print(
                1,
                " %-10s %10d %16.8e %9.2e %9.2e",
                phase,
                inform.cgIter,
                point.objective,
                point.primalNorm(),
                point.dualNorm());
    }
}
