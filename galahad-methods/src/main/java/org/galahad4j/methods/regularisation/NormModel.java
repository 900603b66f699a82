package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;

/** The model g's + s'Hs / 2 + (weight / 6) ‖s‖³ in any norm, minimized by the line searches of RQMIN. */
final class NormModel extends RegularisedModel {
    /** The leftmost eigenvector comes from a dense decomposition. */
    private static final int MOST_UNKNOWNS_FOR_CURVATURE = 1000;

    /** A line search that gains less than this share of the model's value is lost in rounding. */
    private static final double NOISE = 1e-15;

    /** A direction of norm one, its product with H, and the best step along it. */
    private record Move(double[] direction, double[] product, NormLine.Sample best) {}

    private final ArNormControl control;
    private final StepNorm norm;
    private final Derivatives derivatives;
    private final SymmetricMatrix hessian;

    /** g + Hs */
    private final double[] residual;

    private double[] eigenvector = {};
    private double leftmost;

    NormModel(Problem problem, int n, ArNormControl control, RegularisationInform inform) {
        super(problem, inform);
        this.control = control;
        if (!stopsAtFirstOrder()) {
            RegularisationControl.requireWithin(
                    "with stopCurvature, the number of unknowns", n, 1, MOST_UNKNOWNS_FOR_CURVATURE);
        }
        norm = control.norm;
        derivatives = new Derivatives(problem, n, inform);
        hessian = new SymmetricMatrix(derivatives.pattern);
        residual = new double[n];
    }

    @Override
    double criticality(Point point) {
        return norm.dual().of(point.gradient);
    }

    @Override
    public boolean stopsAtFirstOrder() {
        return control.stopCurvature < 0;
    }

    @Override
    public boolean certifies(Step step) {
        return leftmost >= -control.stopCurvature;
    }

    @Override
    public void moveTo(Point point) {
        if (!derivatives.hessian(point.x, hessian)) {
            point.fail();
        } else if (!stopsAtFirstOrder()) {
            SymmetricEigen eigen = SymmetricEigen.of(hessian.toArray());
            leftmost = eigen.values()[0];
            eigenvector = eigen.vectors()[0];
        }
    }

    @Override
    public void step(Point from, double weight, Step step) {
        start(from.gradient, weight, step.s);
        for (step.work = 0; ; step.work++) {
            step.norm = norm.of(step.s);
            step.decrease = -0.5 * (Vectors.dot(from.gradient, step.s) + Vectors.dot(residual, step.s));
            step.multiplier = 0.5 * weight * step.norm;
            if (step.work == control.innerMaxit || !improve(weight, step)) {
                break;
            }
        }
        inform.innerIter += step.work;
    }

    /** The first Euclidean step shows how the norms compare, and the second has a residual of the right dual norm. */
    private void start(double[] gradient, double weight, double[] s) {
        Arrays.fill(s, 0);
        if (control.euclideanStart) {
            double length = minimizeQuadratic(gradient, hessian, 3, weight / 2, s).xNorm;
            if (norm != StepNorm.L2 && length > 0) {
                double shape = norm.of(s) / length * norm.of(s) / norm.dual().of(s);
                minimizeQuadratic(gradient, hessian, 3, shape * weight / 2, s);
            }
        }
        Vectors.copy(gradient, residual);
        hessian.addProduct(1, s, residual);
    }

    /** Makes the better of two line searches, unless the step is good enough or neither gains anything. */
    private boolean improve(double weight, Step step) {
        double pull = step.multiplier * step.norm;
        double value = pull * step.norm / 3 - step.decrease;
        double excess = norm.dual().of(residual) - pull;
        boolean curved = !hasEnoughCurvature(weight, step.norm);
        if (value <= 0 && excess <= (control.theta1 - 1) * pull && Math.abs(excess) <= control.stopInner && !curved) {
            return false;
        }
        double[] uphill = step.s.clone();
        if (value <= 0 && excess >= 0) {
            norm.align(residual, uphill);
        }
        Move move = search(uphill, -1, weight, step.s);
        if (curved) {
            Move other = search(eigenvector, Vectors.dot(residual, eigenvector) > 0 ? -1 : 1, weight, step.s);
            move = other.best.change() < move.best.change() ? other : move;
        }
        if (!(move.best.change() < -NOISE * Math.abs(value))) {
            return false;
        }
        Vectors.addScaled(move.best.alpha(), move.direction, step.s);
        Vectors.addScaled(move.best.alpha(), move.product, residual);
        return true;
    }

    /** The condition on curvature. It can be met only if the eigenvector is scaled to lie in the unit ball. */
    private boolean hasEnoughCurvature(double weight, double length) {
        if (leftmost >= 0 || length == 0) {
            return leftmost >= 0;
        }
        double scale = Math.max(1, norm.of(eigenvector));
        double slope = Math.abs(Vectors.dot(residual, eigenvector)) / scale;
        double psi = Math.max(0, 1 - 2 * slope / (weight * length * length));
        return leftmost / (scale * scale) + control.theta2 * (1 + 2 * Math.sqrt(psi / 3)) * weight * length >= 0;
    }

    private Move search(double[] along, int sign, double weight, double[] s) {
        double[] direction = new double[s.length];
        double[] product = new double[s.length];
        Vectors.scale(sign / Math.max(norm.of(along), Double.MIN_NORMAL), along, direction);
        hessian.multiply(direction, product);
        NormLine line = new NormLine(
                norm, s, direction, Vectors.dot(residual, direction), Vectors.dot(direction, product), weight);
        return new Move(direction, product, line.minimize());
    }
}
