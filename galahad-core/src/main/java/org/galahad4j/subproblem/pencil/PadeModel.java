package org.galahad4j.subproblem.pencil;

import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * The secular equation as seen from one factorization. Since (I + δB) x(λ + δ) = x(λ), k Lanczos steps from x(λ) give a
 * rational function with the Taylor series of ‖x(λ + δ)‖² to degree 2k − 1. It is a Gauss rule that never exceeds the
 * true norm, so its root never exceeds the multiplier sought, from whichever side it starts.
 */
final class PadeModel {
    /** Forming x from the basis loses as many digits as the distance to the pole changes; two are allowed. */
    private static final double REACH = 100;

    /** The root's error is about the square of this, which leaves the next factorization little to do. */
    private static final double SETTLED = 0.01;

    private final InverseLanczos lanczos;
    private final DiagonalSolution solution;

    /** The model's x in the Lanczos basis. */
    private final double[] y;

    /** The part of x along the next Lanczos vector, which is also the residual of the model's x. */
    private final double remainder;

    /** δ as a multiple of the distance from λ to the model's pole. */
    private final double stride;

    /** Solves the model for the steps taken so far from an x(λ) of this norm. */
    PadeModel(InverseLanczos lanczos, SecularEquation equation, double multiplier, double norm) {
        this.lanczos = lanczos;
        Tridiagonal projection = lanczos.projection;
        double largest = projection.values()[projection.extreme(1)];
        double[] gaps = new double[lanczos.steps()];
        double[] gradient = projection.row(0, -norm);
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = 1 / Math.max(projection.values()[i], SpectrumBounds.ROUNDING * largest);
            gradient[i] *= gaps[i];
        }
        y = new double[gaps.length];
        solution = DiagonalProblem.solveShifted(equation, multiplier, gaps, gradient, y);
        projection.fromEigenbasis(y);
        remainder = -solution.step() * lanczos.coupling() * y[y.length - 1];
        stride = solution.step() * largest;
    }

    double root() {
        return solution.multiplier();
    }

    /** δ, to more digits than the difference of the multipliers has. */
    double step() {
        return solution.step();
    }

    /** The distance from λ to the model's pole, which is at least that to the true pole. */
    double gap() {
        return solution.leftmost();
    }

    /** Whether x can be formed without much cancellation. */
    boolean isWithinReach() {
        return 1 + stride <= REACH && 1 + stride >= 1 / REACH;
    }

    boolean hasSettled() {
        return Math.abs(remainder) <= SETTLED * Math.min(1, 1 + stride) * solution.norm();
    }

    /** Whether both the residual and the norm of the x that {@link #formX} gives are this accurate. */
    boolean isAccurate(double tolerance) {
        double error = remainder == 0 ? 0 : Math.abs(remainder) / solution.norm();
        return error * Math.max(error, Math.min(1, Math.abs(stride))) <= tolerance;
    }

    void formX(double[] x) {
        lanczos.combine(y, remainder, x);
    }
}
