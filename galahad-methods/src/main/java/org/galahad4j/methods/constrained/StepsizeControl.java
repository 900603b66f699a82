package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;

/** The options of {@link NonlinearStepsize}. The radius is δ to the power alpha times χ to the power beta. */
public final class StepsizeControl extends MeritControl {
    @Setting(keyword = "step-size-power", meaning = "The power of the step size δ in the radius, in (0, 1].")
    public double alpha = 1;

    @Setting(keyword = "criticality-power", meaning = "The power of the criticality χ in the radius, in [0, 1].")
    public double beta;

    @Setting(
            keyword = "use-regularization",
            meaning = "Regularise with the weight 1 / δ instead; for smooth problems and least squares.")
    public boolean regularised;

    @Setting(
            keyword = "adequate-step-factor",
            meaning = "A step that is only successful multiplies δ by this, which lies between shorten and 1.")
    public double ifAdequate = 0.9;

    @Setting(
            keyword = "residual-power",
            meaning = "In least squares, the power of the residual's norm in the radius, in (1/2, 1).")
    public double residualPower = 0.75;

    /** The defaults. */
    public StepsizeControl() {}

    @Override
    void check() {
        super.check();
        if (!(alpha > 0 && alpha <= 1 && beta >= 0 && beta <= 1)) {
            throw new InvalidInputException(
                    "alpha is " + alpha + " and beta is " + beta + " but they must lie in (0, 1] and [0, 1]");
        }
        requireBetween("ifAdequate", ifAdequate, shorten, 1);
        requireBetween("residualPower", residualPower, 0.5, 1);
    }
}
