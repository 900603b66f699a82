package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.StepRule;
import org.galahad4j.nonlinear.loop.Trial;

/**
 * Looks for a good first size, in the manner of Sartenaer (SIAM J. Sci. Comput. 18, 1997): while the model predicts
 * well and the size holds the step back, it stays at the start and tries a longer step. That needs no new derivatives.
 */
final class AdvancedStart implements StepRule {
    private static final double STRETCH = 5;

    /** A model predicts well if it gains this share of its promise. */
    private static final double GOOD_RATIO = 0.65;

    /** The size holds a step back if the multiplier's term in the model is this share of the decrease. */
    private static final double HELD_BACK = 0.1;

    private final WideningRule rule;
    private int triesLeft;
    private double bestValue = Double.POSITIVE_INFINITY;
    private double bestSize;
    private boolean widening;

    AdvancedStart(WideningRule rule, int tries) {
        this.rule = rule;
        triesLeft = tries;
    }

    @Override
    public String sizeName() {
        return rule.sizeName();
    }

    @Override
    public double initialSize(Point start) {
        return rule.initialSize(start);
    }

    @Override
    public double predictedDecrease(Trial trial) {
        return rule.predictedDecrease(trial);
    }

    @Override
    public boolean accepts(Trial trial) {
        if (trial.to.value > bestValue) {
            return false;
        }
        widening = triesLeft > 0
                && trial.ratio >= GOOD_RATIO
                && trial.step.multiplier * trial.step.norm * trial.step.norm > HELD_BACK * trial.step.decrease
                && rule.widened(trial.size, STRETCH) != trial.size;
        return !widening && rule.accepts(trial);
    }

    @Override
    public boolean needsGradient(Trial trial) {
        return triesLeft == 0 && rule.needsGradient(trial);
    }

    @Override
    public double nextSize(Trial trial) {
        if (widening) {
            widening = false;
            triesLeft--;
            bestValue = trial.to.value;
            bestSize = trial.size;
            return rule.widened(trial.size, STRETCH);
        }
        boolean overshot = !trial.accepted && bestValue < Double.POSITIVE_INFINITY;
        triesLeft = 0;
        bestValue = Double.POSITIVE_INFINITY;
        return overshot ? bestSize : rule.nextSize(trial);
    }
}
