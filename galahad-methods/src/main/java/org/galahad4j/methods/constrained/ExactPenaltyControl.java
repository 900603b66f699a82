package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of {@link ExactPenalty}. */
public final class ExactPenaltyControl extends PenaltyControl {
    @Setting(keyword = "penalty-norm", meaning = "The norm of the violation; TWO is for equalities only.")
    public FitNorm norm = FitNorm.ONE;

    @Setting(keyword = "use-regularization", meaning = "Use quadratic regularisation instead of a trust region.")
    public boolean regularised;

    @Setting(
            keyword = "steering-fraction",
            meaning = "The penalty function must promise this share of the best fall in the weighted violation.")
    public double steering = 0.5;

    /** The defaults. */
    public ExactPenaltyControl() {
        initialPenalty = 2;
        penaltyIncrease = 2;
        shorten = 0.5;
    }

    @Override
    void check() {
        super.check();
        Require.present("norm", norm);
        requireBetween("steering", steering, 0, 1);
        Require.atLeast("initialPenalty", initialPenalty, 1 / steering);
    }
}
