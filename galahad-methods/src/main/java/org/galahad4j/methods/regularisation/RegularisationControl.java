package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.MinimizerControl;

/** The options that the methods of this package share. By default there is no alive file and no relative tolerance. */
public abstract class RegularisationControl extends MinimizerControl {
    @Setting(keyword = "initial-regularization-weight", meaning = "The first weight.")
    public double initialWeight = 1;

    @Setting(
            keyword = "minimum-regularization-weight",
            meaning = "The least weight; a tiny one lets an unbounded objective fall quickly.")
    public double minimumWeight = 1e-100;

    @Setting(
            keyword = "successful-iteration-tolerance",
            meaning = "Accept a step whose ratio of actual to predicted decrease is at least this.")
    public double etaSuccessful = 0.01;

    @Setting(keyword = "very-successful-iteration-tolerance", meaning = "From this ratio on, the weight falls.")
    public double etaVerySuccessful = 0.9;

    @Setting(
            keyword = "regularization-weight-decrease-factor",
            meaning = "A very successful step multiplies the weight by this.")
    public double weightDecrease = 0.2;

    @Setting(
            keyword = "regularization-weight-increase-factor",
            meaning = "A rejected step multiplies the weight by this.")
    public double weightIncrease = 10;

    RegularisationControl() {
        maxit = 1000;
        aliveUnit = 0;
        stopGRelative = 0;
    }

    /** Refuses options that break the method's restrictions. */
    void check() {
        Require.atLeast("initialWeight", initialWeight, Require.positive("minimumWeight", minimumWeight));
        requireFraction("etaSuccessful", etaSuccessful);
        requireFraction("etaVerySuccessful", etaVerySuccessful);
        Require.atLeast("etaVerySuccessful", etaVerySuccessful, etaSuccessful);
        requireFraction("weightDecrease", weightDecrease);
        requireAboveOne("weightIncrease", weightIncrease);
    }

    static void requireFraction(String name, double value) {
        if (Require.positive(name, value) >= 1) {
            throw new InvalidInputException(name + " is " + value + " but must be below 1");
        }
    }

    static void requireAboveOne(String name, double value) {
        if (Require.finite(name, value) <= 1) {
            throw new InvalidInputException(name + " is " + value + " but must be above 1");
        }
    }

    static void requireWithin(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(name + " is " + value + " but must be from " + least + " to " + most);
        }
    }
}
