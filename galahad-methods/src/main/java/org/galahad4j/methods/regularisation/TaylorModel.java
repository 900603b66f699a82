package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.secular.Regularisation;

/**
 * The model T(s) + (shift / 2) ‖s‖² + weight ‖s‖^(p + 1) / (p + 1), for a Taylor polynomial T of degree p ≥ 2.
 *
 * <p>It is minimized by a damped Newton method that expands only the polynomial. The last term, whose Hessian is
 * dense, stays as it is, so each inner step is a sparse problem for RQS.
 */
class TaylorModel extends RegularisedModel {
    /** An inner step must achieve this share of its predicted decrease. */
    private static final double SUFFICIENT = 0.1;

    private static final double DAMPING_INCREASE = 4;
    private static final double DAMPING_DECREASE = 0.1;

    /** The relative error in a value of the model. */
    private static final double NOISE = 1e-14;

    /** The polynomial with its shift, and its first two derivatives, at a step s. */
    private static final class Expansion {
        final double[] s;
        final double[] slope;
        final double[] curvature;
        double value;

        Expansion(SymmetricPattern pattern) {
            s = new double[pattern.order()];
            slope = new double[pattern.order()];
            curvature = new double[pattern.entries()];
        }
    }

    final Derivatives derivatives;
    final SymmetricMatrix hessian;
    final SymmetricMatrix term;
    double shift;

    private final List<HigherDerivative> higher;
    private final TaylorControl control;
    private final int order;
    private final ShiftedMatrix damped;
    private final double[] product;
    private final double[] move;
    private Expansion at;
    private Expansion next;

    TaylorModel(
            Problem problem, List<HigherDerivative> higher, int n, TaylorControl control, RegularisationInform inform) {
        super(problem, inform);
        this.higher = higher;
        this.control = control;
        order = higher.size() + 2;
        derivatives = new Derivatives(problem, n, inform);
        hessian = new SymmetricMatrix(derivatives.pattern);
        term = new SymmetricMatrix(derivatives.pattern);
        damped = new ShiftedMatrix(derivatives.pattern);
        at = new Expansion(derivatives.pattern);
        next = new Expansion(derivatives.pattern);
        product = new double[n];
        move = new double[n];
    }

    /** The higher derivatives are tried along one direction, so that a point without them is not accepted. */
    @Override
    public void moveTo(Point point) {
        StepNorm.L2.align(point.gradient, move);
        if (!higher.stream().allMatch(derivative -> derivatives.higher(derivative, point.x, move, term))
                || !derivatives.hessian(point.x, hessian)) {
            point.fail();
        }
    }

    @Override
    public final void step(Point from, double weight, Step step) {
        Arrays.fill(at.s, 0);
        at.value = 0;
        Vectors.copy(from.gradient, at.slope);
        Vectors.copy(hessian.values(), at.curvature);
        Regularisation regularisation = new Regularisation(weight, order + 1);
        step.work = descend(from, regularisation);
        inform.innerIter += step.work;
        Vectors.copy(at.s, step.s);
        step.norm = Vectors.norm(at.s);
        step.decrease = 0.5 * shift * step.norm * step.norm - at.value;
        step.multiplier = shift + regularisation.multiplierAt(step.norm);
    }

    /** Moves {@link #at} downhill until it is nearly stationary, and returns the iterations. */
    private int descend(Point from, Regularisation regularisation) {
        double damping = 0;
        for (int iteration = 1; iteration <= control.innerMaxit; iteration++) {
            double penalty = regularisation.penalty(Vectors.norm(at.s));
            double noise = NOISE * (Math.abs(at.value) + penalty);
            double predicted = propose(regularisation.weight(), damping);
            double relief = penalty - regularisation.penalty(Vectors.norm(next.s));
            predicted += relief;
            double actual = expand(from, next) ? at.value - next.value + relief : Double.NaN;
            if (actual >= SUFFICIENT * predicted - noise) {
                Expansion left = at;
                at = next;
                next = left;
                damping *= DAMPING_DECREASE;
                if (isStationary(regularisation)) {
                    return iteration;
                }
            } else {
                double missed = Double.isFinite(actual) ? predicted - actual : predicted;
                damping = Math.max(DAMPING_INCREASE * damping, 2 * missed / Vectors.dot(move, move));
            }
            if (!(predicted > noise && Double.isFinite(damping))) {
                return iteration;
            }
        }
        return control.innerMaxit;
    }

    /** Sets the next step and the move to it, and returns the decrease of the damped quadratic expansion. */
    private double propose(double weight, double damping) {
        SymmetricMatrix matrix = damped.of(at.curvature, shift + damping);
        Vectors.copy(at.slope, product);
        matrix.addProduct(-1, at.s, product);
        minimizeQuadratic(product, matrix, order + 1, weight, next.s);
        Vectors.combine(1, next.s, -1, at.s, move);
        matrix.multiply(move, product);
        return -Vectors.dot(at.slope, move) - 0.5 * Vectors.dot(move, product);
    }

    private boolean expand(Point from, Expansion to) {
        to.value = Vectors.dot(from.gradient, to.s) + 0.5 * shift * Vectors.dot(to.s, to.s);
        Vectors.combine(1, from.gradient, shift, to.s, to.slope);
        Arrays.fill(to.curvature, 0);
        double factor = 1;
        for (int j = 2; j <= order; j++) {
            if (j > 2 && !derivatives.higher(higher.get(j - 3), from.x, to.s, term)) {
                return false;
            }
            SymmetricMatrix matrix = j == 2 ? hessian : term;
            matrix.multiply(to.s, product);
            Vectors.addScaled(factor, matrix.values(), to.curvature);
            factor /= j - 1;
            Vectors.addScaled(factor, product, to.slope);
            to.value += factor / j * Vectors.dot(to.s, product);
        }
        return Double.isFinite(to.value) && isFinite(to.slope) && isFinite(to.curvature);
    }

    private boolean isStationary(Regularisation regularisation) {
        double norm = Vectors.norm(at.s);
        Vectors.combine(1, at.slope, regularisation.multiplierAt(norm), at.s, product);
        return Vectors.norm(product) <= control.theta * Math.min(1, regularisation.weight()) * Math.pow(norm, order);
    }
}
