package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Property;

/** Copies and checks of options. */
final class Controls {
    private Controls() {}

    /** A nested solver gets a copy of its options, since a run steers it by changing them. */
    static <C extends Control> C copy(C from, C to) {
        to.printTo(from.output());
        for (Property property : Property.of(from.getClass())) {
            if (property.get(from) instanceof Control nested) {
                copy(nested, (Control) property.get(to));
            } else {
                property.set(to, property.get(from));
            }
        }
        return to;
    }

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
