package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;

/** The options of both penalty methods. */
public abstract class PenaltyControl extends ConstrainedControl {
    @Setting(keyword = "initial-penalty-parameter", meaning = "The first penalty parameter.")
    public double initialPenalty = 10;

    @Setting(keyword = "penalty-parameter-increase-factor", meaning = "The factor by which it grows.")
    public double penaltyIncrease = 10;

    @Setting(
            keyword = "maximum-penalty-parameter",
            meaning = "Give up, as ill conditioned, rather than go beyond this.")
    public double maximumPenalty = 1e20;

    PenaltyControl() {}

    @Override
    void check() {
        super.check();
        Require.atLeast("maximumPenalty", maximumPenalty, Require.atLeast("initialPenalty", initialPenalty, 1));
        // A pass may take no iteration, so only a real increase bounds the number of passes.
        Require.atLeast("penaltyIncrease", penaltyIncrease, 1.001);
    }

    final double raise(double penalty) {
        if (penalty * penaltyIncrease > maximumPenalty) {
            throw new Failure(Status.ILL_CONDITIONED, "the penalty parameter would exceed " + maximumPenalty);
        }
        return penalty * penaltyIncrease;
    }
}
