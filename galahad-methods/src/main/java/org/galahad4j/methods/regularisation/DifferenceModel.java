package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.rqs.RqsInform;

/** A cubic model whose Hessian comes from differences, over an interval that never exceeds a multiple of the step. */
abstract class DifferenceModel extends RegularisedModel {
    /** A dense Hessian of this order takes about a gigabyte, with its pattern and factors. */
    private static final int MOST_DENSE_UNKNOWNS = 3000;

    final DifferenceControl control;
    private final SymmetricMatrix hessian;
    private final double[] estimate;

    /** Below this interval, relative to the unknown, rounding errors outweigh those of truncation. */
    private final double floor;

    DifferenceModel(
            Problem problem,
            SymmetricPattern pattern,
            double floor,
            DifferenceControl control,
            RegularisationInform inform) {
        super(problem, inform);
        this.control = control;
        this.floor = floor;
        hessian = new SymmetricMatrix(pattern);
        estimate = new double[pattern.entries()];
        inform.interval = Math.max(floor, control.initialInterval);
    }

    static SymmetricPattern densePattern(int n) {
        RegularisationControl.requireWithin("the order of a dense Hessian", n, 1, MOST_DENSE_UNKNOWNS);
        return SymmetricPattern.dense(n);
    }

    /** Adds the Hessian's compressed form to {@code values}. The gradient was last found at this point. */
    abstract void difference(Point point, SymmetricPattern pattern, double[] values);

    /** The length that the interval is tied to. */
    abstract double reach(Point from, Step step);

    /** Brings whatever else depends on the interval up to date, and says whether it could. */
    boolean refresh(Point point) {
        return true;
    }

    /** The interval for an unknown of this value, rounded so that adding it is exact. */
    final double intervalAt(double x) {
        return (x + Math.max(inform.interval, floor * Math.abs(x))) - x;
    }

    @Override
    public final void moveTo(Point point) {
        if (!estimateHessian(point)) {
            point.fail();
        }
    }

    private boolean estimateHessian(Point point) {
        inform.hEval++;
        Arrays.fill(estimate, 0);
        difference(point, hessian.pattern(), estimate);
        if (!isFinite(estimate)) {
            return false;
        }
        Vectors.copy(estimate, hessian.values());
        return true;
    }

    @Override
    public void step(Point from, double weight, Step step) {
        step.work = 0;
        do {
            RqsInform solution = minimizeQuadratic(from.gradient, hessian, 3, weight, step.s);
            step.norm = solution.xNorm;
            step.decrease = -solution.obj;
            step.multiplier = weight * step.norm;
            step.work++;
            inform.innerIter++;
        } while (inform.interval > Math.max(floor, control.intervalRatio * reach(from, step)) && shorten(from));
    }

    private boolean shorten(Point from) {
        inform.interval = Math.max(floor, control.intervalDecrease * inform.interval);
        inform.intervalReductions++;
        return refresh(from) && !from.critical && estimateHessian(from);
    }

    @Override
    final double predictedDecrease(Step step) {
        return step.decrease - step.multiplier * step.norm * step.norm / 3;
    }
}
