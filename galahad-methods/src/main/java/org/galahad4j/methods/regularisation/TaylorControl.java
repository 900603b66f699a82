package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options that {@link Arp} and {@link ArSos} share. */
public abstract class TaylorControl extends RegularisationControl {
    @Setting(
            keyword = "inner-gradient-accuracy",
            meaning =
                    "A step of order p may leave this times min(1, weight) times its length to the power p as the model's gradient.")
    public double theta = 10;

    @Setting(keyword = "maximum-number-of-inner-iterations", meaning = "The most iterations on one model.")
    public int innerMaxit = 200;

    TaylorControl() {}

    @Override
    void check() {
        super.check();
        Require.positive("theta", theta);
        Require.size("innerMaxit", innerMaxit, 1);
    }
}
