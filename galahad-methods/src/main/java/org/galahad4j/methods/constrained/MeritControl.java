package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.loop.StepRule;
import org.galahad4j.nonlinear.loop.ThresholdRule;

/** The options that the methods of this package share. By default there is no alive file and no relative tolerance. */
public abstract class MeritControl extends MinimizerControl {
    /** Radii and weights stay between this and its reciprocal: far enough for an unbounded objective to show. */
    private static final double LEAST_SIZE = 1e-100;

    @Setting(keyword = "initial-size", meaning = "The first radius, weight or step size.")
    public double initialSize = 1;

    @Setting(
            keyword = "successful-iteration-tolerance",
            meaning = "Accept a step whose ratio of actual to predicted decrease is at least this.")
    public double etaSuccessful = 0.1;

    @Setting(keyword = "very-successful-iteration-tolerance", meaning = "From this ratio on, steps may lengthen.")
    public double etaVerySuccessful = 0.75;

    @Setting(
            keyword = "lengthening-factor",
            meaning = "A very successful step multiplies a radius, or divides a weight, by this.")
    public double lengthen = 2;

    @Setting(
            keyword = "shortening-factor",
            meaning = "A rejected step multiplies a radius, or divides a weight, by this.")
    public double shorten = 0.25;

    MeritControl() {
        maxit = 100_000;
        aliveUnit = 0;
        stopGRelative = 0;
    }

    /** Refuses options that break the method's restrictions. */
    void check() {
        Require.positive("initialSize", initialSize);
        requireBetween("etaSuccessful", etaSuccessful, 0, 1);
        requireBetween(
                "etaVerySuccessful", Require.atLeast("etaVerySuccessful", etaVerySuccessful, etaSuccessful), 0, 1);
        requireBetween("lengthen", lengthen, 1, Double.POSITIVE_INFINITY);
        requireBetween("shorten", shorten, 0, 1);
        if (nonMonotone > 1) {
            throw new InvalidInputException("nonMonotone is " + nonMonotone + " but this method must be monotone");
        }
    }

    static void requireBetween(String name, double value, double low, double high) {
        if (!(value > low && value < high)) {
            throw new InvalidInputException(
                    name + " is " + value + " but must lie strictly between " + low + " and " + high);
        }
    }

    final StepRule radiusRule() {
        return rule("radius", lengthen, 1, shorten);
    }

    final StepRule weightRule() {
        return rule("weight", 1 / lengthen, 1, 1 / shorten);
    }

    final StepRule rule(String name, double ifVerySuccessful, double ifSuccessful, double ifRejected) {
        return new ThresholdRule(
                name,
                initialSize,
                etaSuccessful,
                etaVerySuccessful,
                ifVerySuccessful,
                ifSuccessful,
                ifRejected,
                LEAST_SIZE,
                1 / LEAST_SIZE);
    }
}
