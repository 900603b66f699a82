package org.galahad4j.methods.regularisation;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;

/** The model of order one in any norm, whose minimizer lies along the steepest descent. */
final class LinearModel extends RegularisedModel {
    private final StepNorm norm;

    LinearModel(Problem problem, StepNorm norm, RegularisationInform inform) {
        super(problem, inform);
        this.norm = norm;
    }

    @Override
    double criticality(Point point) {
        return norm.dual().of(point.gradient);
    }

    @Override
    public void moveTo(Point point) {}

    @Override
    public void step(Point from, double weight, Step step) {
        step.norm = from.criticality / weight;
        step.decrease = from.criticality * step.norm;
        step.multiplier = weight;
        norm.align(from.gradient, step.s);
        Vectors.scale(-step.norm, step.s, step.s);
    }
}
