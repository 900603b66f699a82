package org.galahad4j.subproblem.extended.process;

import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.extended.ExtendedKrylovControl;
import org.galahad4j.subproblem.extended.ExtendedKrylovInform;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * One solve: extends the basis until its minimizer satisfies all the optimality conditions.
 *
 * <p>The residual r lies in the next Krylov direction, so (H + shift S)⁻¹ r and S⁻¹ r give the two new vectors of the
 * extended Krylov space of Al Daas and Gould. Taking them from the true residual also corrects earlier rounding errors.
 */
final class Iteration {
    private static final int DEFAULT_LIMIT = 100;

    /** While a solve with the factors gains this much, a vector from a product would add next to nothing. */
    private static final double FAST_GAIN = 10;

    /** After so many iterations with one shift, a factorization at a better one is cheaper than going on. */
    private static final int PATIENCE = 20;

    /** A factorization at the multiplier converges within this many vectors, which a re-solve keeps in reserve. */
    private static final int RESERVE = 10;

    /** A multiplier below the shift may only be inaccurate, and these are cheaper than a factorization to prove it. */
    private static final int EXTRA_ITERATIONS = 2;

    /** After so many iterations that do not halve the residual, it may be at the level of rounding. */
    private static final int STALL = 4;

    /** The projected problem is solved only to this accuracy, relative to the norm of the whole matrix. */
    private static final double NORMWISE_ROUNDING = 8 * Operators.ROUNDING;

    /** A stalled residual below this share of its scale is not worth another factorization. */
    private static final double NOT_WORTH_A_FACTORIZATION = 1e-10;

    private final Space space;
    private final SecularEquation equation;
    private final ExtendedKrylovControl control;
    private final ExtendedKrylovInform inform;
    private final Log log;
    private final double[] x;
    private final double[] residual;
    private final double gradientNorm;
    private Iterate point;
    private double lastResidualNorm = Double.POSITIVE_INFINITY;
    private double recordResidualNorm = Double.POSITIVE_INFINITY;
    private int stalled;
    private int lastShiftedAt;
    private boolean exhausted;
    private boolean restarted;

    Iteration(
            Space space,
            SecularEquation equation,
            ExtendedKrylovControl control,
            ExtendedKrylovInform inform,
            double[] x,
            double[] residual) {
        this.space = space;
        this.equation = equation;
        this.control = control;
        this.inform = inform;
        this.x = x;
        this.residual = residual;
        log = new Log(control);
        gradientNorm = Vectors.norm(space.c);
        log.print(1, "%5s %7s %14s %14s %10s %15s", "iter", "vectors", "norm of x", "multiplier", "error", "objective");
        point = evaluate();
    }

    static int limit(int asked) {
        return asked > 0 ? asked : DEFAULT_LIMIT;
    }

    void run() {
        int extraIterations = 0;
        while (true) {
            if (!isStationary()) {
                requireRoom();
                if (deservesNewShift()) {
                    restart();
                } else {
                    extend();
                }
            } else if (space.certifies(point.multiplier())) {
                return;
            } else if (extraIterations++ < EXTRA_ITERATIONS && point.residualNorm() > 0 && !exhausted && room() > 0) {
                extend();
            } else {
                certify();
            }
        }
    }

    /** The documented scale, max(1, |c|), would accept anything for a problem whose data are all small. */
    private double scale() {
        return Math.min(Math.max(1, gradientNorm), Math.max(gradientNorm, point.force()));
    }

    private boolean isStationary() {
        return point.residualNorm() <= Math.max(0, control.stopResidual) * scale() || isRoundingError();
    }

    /** A residual that has stopped falling is accepted if rounding errors in the data would explain it. */
    private boolean isRoundingError() {
        if ((stalled == 0 && !exhausted) || isSingularSystem()) {
            return false;
        }
        Operators operators = space.operators;
        double entrywise = Operators.ROUNDING * (operators.sizeOfProduct(point.multiplier(), x) + gradientNorm);
        boolean worthRestarting = !restarted && point.residualNorm() > NOT_WORTH_A_FACTORIZATION * scale();
        return point.residualNorm() <= entrywise || (isStuck() && !worthRestarting);
    }

    /** Whether the residual has stalled at the accuracy to which the projected problem can be solved. */
    private boolean isStuck() {
        if (!hasStalled()) {
            return false;
        }
        double size = space.operators.sizeOfMatrix(point.multiplier()) * Vectors.norm(x) + gradientNorm;
        return point.residualNorm() <= NORMWISE_ROUNDING * size;
    }

    private boolean hasStalled() {
        return exhausted || stalled >= STALL;
    }

    /** Nothing then bounds x, and a huge x would excuse any residual. */
    private boolean isSingularSystem() {
        return equation.fixesMultiplier()
                && space.isIndefinite()
                && point.residualNorm() > Math.sqrt(Operators.ROUNDING) * gradientNorm;
    }

    private void requireRoom() {
        if (isSingularSystem() && hasStalled()) {
            throw new Failure(Status.UNBOUNDED, "the objective falls along a direction without curvature");
        }
        if (exhausted && restarted) {
            throw new Failure(Status.ILL_CONDITIONED, "the error cannot be reduced below " + inform.error);
        }
        if (room() <= 0) {
            throw new Failure(
                    Status.ITERATION_LIMIT,
                    "the error is " + inform.error + " after " + inform.iter + " iterations with " + inform.nVec
                            + " vectors");
        }
    }

    private int room() {
        return Math.min(limit(control.itMax) - inform.iter, limit(control.eksMax) - space.basis.size());
    }

    /** A re-solve with a definite H keeps its factors, unless it would otherwise fail. */
    private boolean deservesNewShift() {
        boolean slow = inform.iter - lastShiftedAt >= PATIENCE
                && (inform.factorizations > 0 || space.isIndefinite() || room() <= RESERVE);
        return slow || (!restarted && (exhausted || isStuck()));
    }

    /** Keeps only x, and factorizes at its multiplier. That rids the basis of stiff directions, and their errors. */
    private void restart() {
        restarted = true;
        space.clearBasis();
        Vectors.copy(x, space.basis.candidate());
        space.basis.accept(true);
        space.shiftTo(Probe.justBelow(point.projected(), equation), equation);
        startAfresh();
    }

    /** Either proves the answer, or uncovers curvature that c does not show: the hard case. */
    private void certify() {
        int size = space.basis.size();
        space.shiftTo(point.multiplier(), equation);
        if (space.basis.size() > size) {
            startAfresh();
        }
    }

    private void startAfresh() {
        lastShiftedAt = inform.iter;
        lastResidualNorm = recordResidualNorm = Double.POSITIVE_INFINITY;
        exhausted = false;
        point = evaluate();
    }

    private void extend() {
        inform.iter++;
        boolean slow = FAST_GAIN * point.residualNorm() > lastResidualNorm;
        lastResidualNorm = point.residualNorm();
        boolean grown = add(space.operators::solveShifted);
        if (grown && slow && control.stopCheckAllOrders) {
            point = evaluate();
            if (isStationary()) {
                return;
            }
        }
        if ((slow || !grown) && space.basis.size() < limit(control.eksMax)) {
            grown |= add(space.operators::solveWithS);
        }
        exhausted = !grown;
        point = evaluate();
    }

    private boolean add(Consumer<double[]> solve) {
        if (space.basis.size() == x.length) {
            return false;
        }
        double[] vector = space.basis.candidate();
        Vectors.scale(1 / Math.max(point.residualNorm(), Double.MIN_NORMAL), residual, vector);
        solve.accept(vector);
        return space.basis.accept(control.reorthogonalize);
    }

    private Iterate evaluate() {
        Iterate next = Iterate.of(space, equation, x, residual);
        boolean halved = next.residualNorm() < recordResidualNorm / 2;
        stalled = halved ? 0 : stalled + 1;
        recordResidualNorm = halved ? next.residualNorm() : recordResidualNorm;
        inform.nVec = space.basis.size();
        inform.obj = control.f + next.quadratic();
        inform.xNorm = next.projected().norm();
        inform.multiplier = next.multiplier();
        inform.pole = Math.max(0, -next.projected().leftmost());
        inform.hardCase = next.projected().hardCase();
        inform.error = next.residualNorm() / Math.max(1, gradientNorm);
        log.print(
                1,
                "%5d %7d %14.7e %14.7e %10.3e %15.7e",
                inform.iter,
                inform.nVec,
                inform.xNorm,
                inform.multiplier,
                inform.error,
                inform.obj + equation.penalty(inform.xNorm));
        return next;
    }
}
