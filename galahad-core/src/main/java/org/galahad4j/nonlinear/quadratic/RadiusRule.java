package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Trial;
import org.galahad4j.nonlinear.tru.TruControl;

/** TRU's rule for the radius. */
final class RadiusRule extends TrustRegionRule {
    /** A ratio this close to 1 shows that the function is its quadratic model. */
    private static final double EXACT_MODEL = 1e-12;

    /** A decrease below this share of the objective says little about a model, because of rounding. */
    private static final double SIGNIFICANT = 1e-10;

    private final TruControl control;
    private final double poorRatio;
    private final QuadraticModel.Measures measures;

    RadiusRule(TruControl control, QuadraticModel model) {
        super(control);
        OptionChecks.requireRatios(control.etaSuccessful, control.etaVerySuccessful, control.etaTooSuccessful);
        OptionChecks.require(control.radiusReduceMax > 0, "radius_reduce_max", control.radiusReduceMax, "positive");
        this.control = control;
        poorRatio = model.poorRatio(control.etaSuccessful);
        measures = model.measures;
        measures.wantsBackwardCurvature = control.retrospectiveTrustRegion;
        measures.wantsNormRatio = control.renormalizeRadius;
    }

    @Override
    double automaticRadius(Point start) {
        return start.criticality;
    }

    @Override
    public boolean accepts(Trial trial) {
        return trial.ratio >= control.etaSuccessful;
    }

    @Override
    public double nextSize(Trial trial) {
        if (!trial.accepted) {
            return Math.min(control.radiusReduce * Math.min(trial.step.norm, trial.size), interpolated(trial));
        }
        double decrease = trial.from.value - trial.to.value;
        boolean significant = decrease > SIGNIFICANT * Math.abs(trial.from.value);
        double ratio =
                control.retrospectiveTrustRegion && significant ? decrease / backwardIncrease(trial) : trial.ratio;
        double radius = trial.size;
        if (ratio < poorRatio) {
            radius = control.radiusReduce * trial.step.norm;
        } else if (ratio >= control.etaVerySuccessful && ratio <= control.etaTooSuccessful) {
            boolean exact = significant && Math.abs(ratio - 1) <= EXACT_MODEL;
            radius = exact ? control.maximumRadius : Math.max(radius, control.radiusIncrease * trial.step.norm);
        }
        return capped(radius * measures.normRatio);
    }

    /**
     * After a rise, the radius at which the ratio would lie midway between the two thresholds, if the objective were the
     * parabola through the two values and the slope (Conn, Gould and Toint, "Trust-Region Methods").
     */
    private double interpolated(Trial trial) {
        double rise = trial.to.value - trial.from.value;
        double slope = Vectors.dot(trial.from.gradient, trial.step.s);
        if (!(rise > 0 && slope <= 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double aim = Math.clamp((control.etaSuccessful + control.etaVerySuccessful) / 2, 0, 1);
        double share = (1 - aim) * slope / ((1 - aim) * slope - aim * trial.step.decrease - rise);
        return trial.size * Math.max(control.radiusReduceMax, share);
    }

    /** What the new model predicts for the way back (Bastin, Malmedy, Mouffe, Toint and Tomanos, 2010). */
    private double backwardIncrease(Trial trial) {
        return measures.backwardCurvature / 2 - Vectors.dot(trial.to.gradient, trial.step.s);
    }
}
