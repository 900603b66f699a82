package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of {@link ArcFdh} and {@link ArcDfo}. */
public final class DifferenceControl extends RegularisationControl {
    @Setting(keyword = "initial-difference-interval", meaning = "The first difference interval, below 1.")
    public double initialInterval = 1e-4;

    @Setting(
            keyword = "interval-to-step-ratio",
            meaning = "The interval is at most this times the step's length and, without gradients, the gradient's.")
    public double intervalRatio = 1;

    @Setting(keyword = "interval-decrease-factor", meaning = "The factor that shortens an interval which is too long.")
    public double intervalDecrease = 0.01;

    @Setting(
            keyword = "gradient-error-constant",
            meaning = "Without gradients: a central difference is thought to err by this times the interval squared.")
    public double gradientErrorConstant = 1;

    @Setting(
            keyword = "stop-at-rejected-points",
            meaning =
                    "Also stop at a rejected point whose gradient is small, although it may lie higher than the start.")
    public boolean stopAtRejectedPoints;

    /** The defaults. */
    public DifferenceControl() {}

    @Override
    void check() {
        super.check();
        requireFraction("initialInterval", initialInterval);
        Require.positive("intervalRatio", intervalRatio);
        requireFraction("intervalDecrease", intervalDecrease);
        Require.positive("gradientErrorConstant", gradientErrorConstant);
    }
}
