package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of every method for constraints. */
public abstract class ConstrainedControl extends MeritControl {
    @Setting(
            keyword = "constraint-accuracy-required",
            meaning = "The violation of the constraints that a solution may have.")
    public double stopViolation = 1e-5;

    @Setting(
            keyword = "infeasibility-criticality-required",
            meaning = "The constraints are infeasible where a unit step can lower their linearized violation by at "
                    + "most this, times the violation if that is below 1.")
    public double stopInfeasible = 1e-5;

    ConstrainedControl() {
        objUnbounded = -1e12; // much further out, the rounding errors of the constraints swamp a penalty function
    }

    @Override
    void check() {
        super.check();
        Require.positive("stopGAbsolute", stopGAbsolute);
        Require.positive("stopViolation", stopViolation);
        requireBetween("stopInfeasible", stopInfeasible, 0, 1);
        if (stopGRelative != 0) {
            throw new InvalidInputException(
                    "stopGRelative is " + stopGRelative + " but must be 0, as the merit function changes");
        }
    }
}
