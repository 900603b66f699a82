package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Objective;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;

/** Estimates the gradient by central differences of values, and the Hessian by forward ones. */
final class ValueDifferences extends DifferenceModel {
    /** About the cube root of the spacing of doubles. */
    private static final double FLOOR = 6e-6;

    /** An estimate this many times smaller than its error no longer leads anywhere. */
    private static final double SWAMPED = 10;

    private final double[] shifted;
    private final double[] scratch;

    /** The values one interval ahead in each unknown, which the gradient and the Hessian share. */
    private final double[] ahead;

    private double tolerance = Double.NaN;

    ValueDifferences(Objective objective, int n, DifferenceControl control, RegularisationInform inform) {
        super(Problem.of(objective, (_, _) -> {}), densePattern(n), FLOOR, control, inform);
        shifted = new double[n];
        scratch = new double[n];
        ahead = new double[n];
        double accurateEnough = Math.sqrt(Math.max(0, control.stopGAbsolute) / (2 * control.gradientErrorConstant));
        inform.interval = Math.max(FLOOR, Math.min(inform.interval, accurateEnough));
    }

    @Override
    void gradient(double[] x, double[] gradient) {
        Vectors.copy(x, shifted);
        for (int i = 0; i < x.length; i++) {
            double t = intervalAt(x[i]);
            ahead[i] = valueAlong(i, t);
            gradient[i] = (ahead[i] - valueAlong(i, -t)) / (2 * t);
        }
    }

    /** The value a distance along one axis from {@link #shifted}. */
    private double valueAlong(int i, double distance) {
        double kept = shifted[i];
        shifted[i] += distance;
        double value = value(shifted);
        shifted[i] = kept;
        inform.fEval++;
        return value;
    }

    /** Twice the estimate's norm bounds the gradient's if the error is no larger, which is checked before stopping. */
    @Override
    double criticality(Point point) {
        double norm = Vectors.norm(point.gradient);
        if (Double.isNaN(tolerance)) {
            tolerance = Math.max(0, Math.max(control.stopGAbsolute, control.stopGRelative * 2 * norm));
        }
        return 2 * norm > tolerance ? 2 * norm : norm + Math.max(norm, gradientError(point));
    }

    /** Doubling the interval quadruples the error of truncation. That of rounding is added. */
    private double gradientError(Point point) {
        for (int i = 0; i < scratch.length; i++) {
            double t = intervalAt(point.x[i]);
            double coarse = (valueAlong(i, 2 * t) - valueAlong(i, -2 * t)) / (4 * t);
            scratch[i] = Math.abs(coarse - point.gradient[i]) / 3 + Math.ulp(point.value) / (2 * t);
        }
        return Vectors.norm(scratch);
    }

    @Override
    public void step(Point from, double weight, Step step) {
        super.step(from, weight, step);
        if (inform.interval == FLOOR && !from.critical && from.criticality > SWAMPED * Vectors.norm(from.gradient)) {
            throw new Failure(
                    Status.ILL_CONDITIONED, "differences of values cannot show a gradient below " + from.criticality);
        }
    }

    @Override
    boolean refresh(Point point) {
        gradient(point.x, scratch);
        inform.gEval++;
        if (!isFinite(scratch)) {
            return false;
        }
        Vectors.copy(scratch, point.gradient);
        double measure = criticality(point);
        if (Double.isFinite(measure)) {
            point.criticality = measure;
            point.critical = measure <= tolerance;
            inform.normG = measure;
        }
        return true;
    }

    @Override
    void difference(Point point, SymmetricPattern pattern, double[] values) {
        double[] x = point.x;
        for (int j = 0; j < x.length; j++) {
            double tj = intervalAt(x[j]);
            shifted[j] = x[j] + tj;
            for (int p = pattern.columnStarts()[j]; p < pattern.columnStarts()[j + 1]; p++) {
                int i = pattern.rowIndices()[p];
                double ti = intervalAt(x[i]);
                values[p] = ((valueAlong(i, ti) - ahead[i]) - (ahead[j] - point.value)) / (ti * tj);
            }
            shifted[j] = x[j];
        }
    }

    @Override
    double reach(Point from, Step step) {
        return Math.min(step.norm, Vectors.norm(from.gradient));
    }
}
