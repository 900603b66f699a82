package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.InvalidInputException;

/** Checks of the options that steer a run. */
final class OptionChecks {
    private OptionChecks() {}

    /** Refuses an option that breaks its rule, which is worded to follow "must be". */
    static void require(boolean holds, String name, double value, String rule) {
        if (!holds) {
            throw new InvalidInputException(name + " is " + value + " but must be " + rule);
        }
    }

    /** Checks the thresholds that a ratio is compared with. */
    static void requireRatios(double successful, double verySuccessful, double tooSuccessful) {
        require(successful >= 0 && successful < 1, "eta_successful", successful, "at least 0 and below 1");
        require(!Double.isNaN(verySuccessful), "eta_very_successful", verySuccessful, "a number");
        require(!Double.isNaN(tooSuccessful), "eta_too_successful", tooSuccessful, "a number");
    }
}
