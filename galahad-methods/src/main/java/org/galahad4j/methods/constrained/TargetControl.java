package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;

/** The options of {@link ShortStepArc} and {@link ShortStepDescent}, whose work grows at least as 1 / stopViolation. */
public final class TargetControl extends ConstrainedControl {
    @Setting(
            keyword = "first-phase-fraction",
            meaning = "The first phase brings the violation to this share of what is allowed.")
    public double feasibleFraction = 0.5;

    /** The defaults. */
    public TargetControl() {
        stopViolation = 1e-2;
        stopGAbsolute = 5e-3;
    }

    @Override
    void check() {
        super.check();
        requireBetween("feasibleFraction", feasibleFraction, 0, 1);
        if (objUnbounded > 0) {
            throw new InvalidInputException("objUnbounded is " + objUnbounded + " but must not be positive");
        }
    }
}
