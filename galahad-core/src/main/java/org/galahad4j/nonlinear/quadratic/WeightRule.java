package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.arc.ArcControl;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Trial;

/**
 * ARC's rule, after Gould, Porcelli and Toint, "Updating the regularization parameter in the adaptive cubic
 * regularization algorithm" (2012). It fits a cubic to the objective along the step, and picks the weight whose model
 * would have its minimizer at a better place on that line.
 */
final class WeightRule implements WideningRule {
    /** A model stays far from overflow above this weight, even if the caller sets no limit. */
    private static final double LEAST = 1e-50;

    /** Halvings that locate a root far more closely than a weight matters. */
    private static final int BISECTIONS = 30;

    /** The objective at t times the step is taken as f + slope t + curvature t² / 2 + excess t³. */
    private record Line(double slope, double curvature, double excess, double normCubed) {
        static Line along(Trial trial) {
            double slope = Vectors.dot(trial.from.gradient, trial.step.s);
            double norm = trial.step.norm;
            return new Line(
                    slope,
                    -2 * (trial.step.decrease + slope),
                    trial.to.value - trial.from.value + trial.step.decrease,
                    norm * norm * norm);
        }

        /** The weight whose model is stationary at t. */
        double weightFor(double t) {
            return -(slope + t * curvature) / (t * t * normCubed);
        }

        /** How far that model lies above both the objective and the quadratic at t. */
        double gapAt(double t) {
            return -t * (slope + t * curvature) / 3 - Math.max(excess, 0) * t * t * t;
        }
    }

    private final ArcControl control;
    private final double poorRatio;
    private final QuadraticModel.Measures measures;
    private double lastAccepted = Double.POSITIVE_INFINITY;

    WeightRule(ArcControl control, QuadraticModel model) {
        OptionChecks.requireRatios(control.etaSuccessful, control.etaVerySuccessful, control.etaTooSuccessful);
        OptionChecks.require(Double.isFinite(control.initialWeight), "initial_weight", control.initialWeight, "finite");
        OptionChecks.require(Double.isFinite(control.minimumWeight), "minimum_weight", control.minimumWeight, "finite");
        OptionChecks.require(control.weightIncrease > 1, "weight_increase", control.weightIncrease, "above 1");
        OptionChecks.require(
                control.weightIncreaseMax > 1, "weight_increase_max", control.weightIncreaseMax, "above 1");
        OptionChecks.require(control.weightDecrease > 0, "weight_decrease", control.weightDecrease, "positive");
        OptionChecks.require(
                control.weightDecreaseMin > 0, "weight_decrease_min", control.weightDecreaseMin, "positive");
        OptionChecks.require(
                control.reduceGap >= 0 && control.reduceGap < 1,
                "reduce_gap",
                control.reduceGap,
                "at least 0 and below 1");
        this.control = control;
        poorRatio = model.poorRatio(control.etaSuccessful);
        measures = model.measures;
        measures.wantsNormRatio = control.renormalizeWeight;
    }

    @Override
    public String sizeName() {
        return "weight";
    }

    @Override
    public double initialSize(Point start) {
        double automatic = start.criticality >= Double.MIN_NORMAL ? 1 / start.criticality : 1;
        return floored(control.initialWeight > 0 ? control.initialWeight : automatic);
    }

    @Override
    public double widened(double weight, double stretch) {
        return floored(weight / (stretch * stretch));
    }

    private double floored(double weight) {
        return Math.max(weight, Math.max(control.minimumWeight, LEAST));
    }

    @Override
    public double predictedDecrease(Trial trial) {
        double norm = trial.step.norm;
        return trial.step.decrease - (control.quadraticRatioTest ? 0 : trial.size * norm * norm * norm / 3);
    }

    @Override
    public boolean accepts(Trial trial) {
        return trial.ratio >= control.etaSuccessful;
    }

    @Override
    public double nextSize(Trial trial) {
        lastAccepted = trial.accepted ? trial.step.norm : lastAccepted;
        if (trial.ratio < poorRatio || !trial.accepted) {
            return raised(trial);
        }
        boolean verySuccessful = trial.ratio >= control.etaVerySuccessful && trial.ratio <= control.etaTooSuccessful;
        double weight = verySuccessful ? lowered(trial) : trial.size;
        return floored(weight / (measures.normRatio * measures.normRatio * measures.normRatio));
    }

    /** Aims at the place where the model would overestimate by only a share of the present gap. */
    private double lowered(Trial trial) {
        Line line = Line.along(trial);
        double gap = trial.size * line.normCubed / 3 - Math.max(line.excess, 0);
        double least = control.weightDecreaseMin * trial.size;
        double most = Math.min(control.weightDecrease, 1) * trial.size;
        if (!(gap > control.tinyGap * Math.min(1, Math.abs(trial.from.value)))) {
            return most;
        }
        double wanted = control.reduceGap * gap;
        double near = 1;
        double far = control.largeRoot;
        if (!(far > near && line.gapAt(far) <= wanted)) {
            return Math.min(least, most);
        }
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (near + far) / 2;
            if (line.gapAt(middle) > wanted) {
                near = middle;
            } else {
                far = middle;
            }
        }
        double interpolated = line.weightFor(near);
        return Math.min(interpolated > 0 ? interpolated : least, most);
    }

    /** After a rise, aims at the place where the ratio would just be acceptable. */
    private double raised(Trial trial) {
        double least = control.weightIncrease * trial.size;
        double most = Math.max(least, control.weightIncreaseMax * trial.size);
        if (trial.to.failed()) {
            return most;
        }
        Line line = Line.along(trial);
        double constant = (6 - 4 * control.etaSuccessful) * line.slope;
        double linear = (3 - control.etaSuccessful) * line.curvature;
        double root = Math.sqrt(linear * linear - 24 * line.excess * constant);
        double t = linear > 0 ? -2 * constant / (linear + root) : (root - linear) / (12 * line.excess);
        double weight = trial.ratio < 0 && line.weightFor(t) > least ? line.weightFor(t) : least;
        // Negative curvature -k alone makes a step k / weight long, so bring that below the last length that worked.
        double curbing = -line.curvature / (trial.step.norm * trial.step.norm) / (lastAccepted / 2);
        return Math.min(curbing > weight ? curbing : weight, most);
    }
}
