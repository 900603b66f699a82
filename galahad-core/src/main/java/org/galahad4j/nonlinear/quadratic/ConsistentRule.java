package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.cat.CatControl;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Trial;

/**
 * CAT's rule. Any step that does not raise the objective is taken, and the radius grows only if the decrease is large
 * beside both the model's and the gradient's length times the step's.
 */
final class ConsistentRule extends TrustRegionRule {
    /** The first radius is this many times the gradient's norm over the Hessian's. */
    private static final double FIRST_STRETCH = 10;

    /** The gradient is worth a look if the objective rose by at most these shares of |g| |s| and of 1 + |f|. */
    private static final double SLACK_OF_STEP = 0.1;

    private static final double SLACK_OF_VALUE = 1e-8;

    private final CatControl control;
    private final QuadraticModel.Measures measures;
    private double leastGradient = Double.POSITIVE_INFINITY;

    ConsistentRule(CatControl control, QuadraticModel model) {
        super(control);
        OptionChecks.require(
                control.etaSuccessful > 0 && control.etaSuccessful < 1,
                "eta_successful",
                control.etaSuccessful,
                "between 0 and 1");
        OptionChecks.require(
                control.gradientWeight >= 0 && control.gradientWeight < 1,
                "gradient_weight",
                control.gradientWeight,
                "at least 0 and below 1");
        this.control = control;
        measures = model.measures;
        measures.wantsHessianNorm = control.initialRadius <= 0;
    }

    @Override
    double automaticRadius(Point start) {
        return FIRST_STRETCH * start.criticality / measures.hessianNorm;
    }

    @Override
    public boolean accepts(Trial trial) {
        return trial.ratio >= 0;
    }

    @Override
    public boolean needsGradient(Trial trial) {
        leastGradient = Math.min(leastGradient, trial.from.criticality);
        double slack = SLACK_OF_STEP * leastGradient * Vectors.norm(trial.step.s)
                + SLACK_OF_VALUE * (Math.abs(trial.from.value) + 1);
        return trial.to.value <= trial.from.value + slack;
    }

    @Override
    public double nextSize(Trial trial) {
        double gradient = trial.to.hasGradient()
                ? Math.min(trial.from.criticality, trial.to.criticality)
                : trial.from.criticality;
        leastGradient = Math.min(leastGradient, gradient);
        double predicted = trial.predicted + control.gradientWeight / 2 * gradient * Vectors.norm(trial.step.s);
        if (trial.predicted > 0) {
            trial.ratio *= trial.predicted / predicted;
            trial.predicted = predicted;
        }
        return trial.ratio >= control.etaSuccessful
                ? capped(Math.max(control.radiusIncrease * trial.step.norm, trial.size))
                : control.radiusReduce * trial.size;
    }
}
