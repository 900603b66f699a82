package org.galahad4j.methods.regularisation;

import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.StepRule;
import org.galahad4j.nonlinear.loop.Trial;

/** Lowers the weight after a very successful step and raises it after a rejected one, as far as the model allows. */
record WeightRule(RegularisationControl control, RegularisedModel model) implements StepRule {
    @Override
    public String sizeName() {
        return "weight";
    }

    @Override
    public double initialSize(Point start) {
        return allowed(control.initialWeight);
    }

    @Override
    public double predictedDecrease(Trial trial) {
        return model.predictedDecrease(trial.step);
    }

    @Override
    public boolean accepts(Trial trial) {
        return trial.ratio >= control.etaSuccessful;
    }

    @Override
    public boolean needsGradient(Trial trial) {
        return control instanceof DifferenceControl differences && differences.stopAtRejectedPoints;
    }

    @Override
    public double nextSize(Trial trial) {
        if (!trial.accepted) {
            return control.weightIncrease * trial.size;
        }
        return allowed(trial.ratio >= control.etaVerySuccessful ? control.weightDecrease * trial.size : trial.size);
    }

    private double allowed(double weight) {
        return Math.max(weight, Math.max(control.minimumWeight, model.leastWeight()));
    }
}
