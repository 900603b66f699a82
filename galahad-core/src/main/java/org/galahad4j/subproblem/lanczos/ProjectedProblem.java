package org.galahad4j.subproblem.lanczos;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * The subproblem within a Krylov space: (T + λI) y = −β e₁, with λ fixed by a secular equation. Newton's method on 1/‖y‖
 * rises to the root from the left, which is where the root for a smaller space lies.
 */
final class ProjectedProblem {
    /** Along the tangent, a relative move below this leaves an error below the rounding unit. */
    private static final double SHORT_MOVE = 1e-8;

    /** Each inverse iteration next to a pole gains about sixteen digits. */
    private static final int MAX_INVERSE_ITERATIONS = 20;

    /** A solution that must grow by more than this to reach its target owes its length to an eigenvector. */
    private static final double HARD_CASE_GROWTH = 1.001;

    final Tridiagonal matrix;

    double multiplier;
    double norm;

    /** y / ‖y‖. */
    double[] direction = new double[1];

    boolean hardCase;

    /** The Newton steps of the last solve. */
    int steps;

    private int order;
    private double[] tangent = new double[1];
    private double tangentNorm;
    private double leftOfRoot = Double.NaN;

    ProjectedProblem(Tridiagonal matrix) {
        this.matrix = matrix;
    }

    /** Forgets the multiplier that the next solve would start from. */
    void forget() {
        leftOfRoot = Double.NaN;
    }

    /** Returns whether the root was reached. If not, another call goes on from here. */
    boolean solve(int k, SecularEquation equation, int maxSteps) {
        if (!(evaluate(k, leftOfRoot) && norm >= equation.targetNorm(multiplier))) {
            startOnTheLeft(k, equation);
        }
        for (steps = 0; norm > equation.targetNorm(multiplier); ) {
            leftOfRoot = multiplier;
            if (steps == maxSteps) {
                return false;
            }
            steps++;
            double gap = gap();
            double step = equation.stepForPole(norm * gap, gap, multiplier);
            double resolution = matrix.resolution(multiplier);
            boolean settled = step <= resolution || step * tangentNorm <= SHORT_MOVE * matrix.pivots[0];
            if (settled && slideTo(norm * (gap / (gap + step)))) {
                multiplier += step;
                return true;
            }
            evaluateDefinite(k, multiplier + Math.max(step, resolution));
        }
        if (multiplier > equation.leastMultiplier()
                && norm < equation.targetNorm(multiplier - matrix.resolution(multiplier))) {
            stretchTo(equation.targetNorm(multiplier));
        }
        return true;
    }

    /** The root for the first vector alone is a lower bound, and so is minus the leftmost eigenvalue. */
    private void startOnTheLeft(int k, SecularEquation equation) {
        double shift = Math.max(equation.leastMultiplier(), -matrix.diagonal[0]);
        shift += equation.stepForPole(matrix.gradient, matrix.diagonal[0] + shift, shift);
        if (!evaluate(k, shift)) {
            evaluateDefinite(k, matrix.leastDefiniteShift(k, shift));
        }
    }

    /** Finds y for a multiplier that makes T definite, unless numbers have left the range of doubles. */
    void evaluateDefinite(int k, double shift) {
        if (!evaluate(k, shift)) {
            throw new Failure(Status.ILL_CONDITIONED, "the multiplier or the solution is beyond the range of doubles");
        }
    }

    private boolean evaluate(int k, double shift) {
        if (!matrix.factorize(k, shift)) {
            return false;
        }
        order = k;
        multiplier = shift;
        hardCase = false;
        direction = Tridiagonal.withRoom(direction, k);
        tangent = Tridiagonal.withRoom(tangent, k);
        Arrays.fill(direction, 0, k, 0);
        direction[0] = -1;
        norm = matrix.gradient / matrix.pivots[0] * solveAndNormalise(direction);
        return Double.isFinite(norm);
    }

    private double solveAndNormalise(double[] v) {
        matrix.solve(order, v);
        double length = Math.sqrt(Sweeps.dot(v, 0, v, 0, order));
        double inverse = 1 / length;
        for (int j = 0; j < order; j++) {
            v[j] *= inverse;
        }
        return length;
    }

    /** −‖y‖ divided by its derivative in λ: the distance to a single pole that would act alike. */
    double gap() {
        System.arraycopy(direction, 0, tangent, 0, order);
        tangentNorm = solveAndNormalise(tangent);
        return matrix.pivots[0] / (tangentNorm * Sweeps.dot(direction, 0, tangent, 0, order));
    }

    /** Lengthens y along a vector that T + λI nearly annihilates, so that the residual stays at rounding level. */
    private void stretchTo(double target) {
        hardCase = target > HARD_CASE_GROWTH * norm;
        System.arraycopy(direction, 0, tangent, 0, order);
        double harmless = 8 * Tridiagonal.EPSILON * (matrix.scale + Math.abs(multiplier));
        for (int i = 0; i < MAX_INVERSE_ITERATIONS; i++) {
            double image = matrix.pivots[0] / solveAndNormalise(tangent);
            if (!(Math.abs(distanceTo(target)) * image > harmless)) {
                break;
            }
        }
        slideTo(target);
    }

    /** The shorter move along the tangent, in units of the target, that gives y this norm; NaN if there is none. */
    private double distanceTo(double target) {
        double share = norm / target;
        double along = share * Sweeps.dot(direction, 0, tangent, 0, order);
        double missing = (1 - share) * (1 + share);
        return missing / (along + Math.copySign(Math.sqrt(along * along + missing), along));
    }

    private boolean slideTo(double target) {
        double distance = distanceTo(target);
        if (Double.isNaN(distance)) {
            return false;
        }
        double share = norm / target;
        for (int j = 0; j < order; j++) {
            direction[j] = share * direction[j] + distance * tangent[j];
        }
        norm = target;
        return true;
    }

    double coefficient(int j) {
        return norm * direction[j];
    }

    /** β y₁ + y'Ty / 2. */
    double quadratic() {
        return norm * (matrix.gradient * direction[0] - multiplier * norm) / 2;
    }

    /** The norm of (H + λM) x + c at x = Qy. */
    double residual() {
        return matrix.offDiagonal[order - 1] * Math.abs(coefficient(order - 1));
    }

    /** ‖Ax − b‖ at x = Qy for a least-squares problem, and otherwise 0. */
    double misfit() {
        return matrix instanceof Bidiagonal factor ? factor.misfit(order, multiplier, norm, direction) : 0;
    }
}
