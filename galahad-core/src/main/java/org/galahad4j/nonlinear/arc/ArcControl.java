package org.galahad4j.nonlinear.arc;

import org.galahad4j.foundation.Setting;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.subproblem.glrt.GlrtControl;
import org.galahad4j.subproblem.rqs.RqsControl;

/** The options of {@link Arc}. */
public final class ArcControl extends QuadraticControl {
    @Setting(
            keyword = "initial-regularization-weight",
            meaning = "The first weight; if not positive, 1 over the gradient's norm.")
    public double initialWeight = 100;

    @Setting(keyword = "minimum-regularization-weight", meaning = "The least weight.")
    public double minimumWeight = 1e-8;

    @Setting(
            keyword = "successful-iteration-tolerance",
            meaning = "Accept a step whose ratio of actual to predicted decrease is at least this.")
    public double etaSuccessful = 1e-8;

    @Setting(keyword = "very-successful-iteration-tolerance", meaning = "From this ratio on, the weight may fall.")
    public double etaVerySuccessful = 0.9;

    @Setting(keyword = "too-successful-iteration-tolerance", meaning = "Above this ratio, the weight stays as it is.")
    public double etaTooSuccessful = 2;

    @Setting(
            keyword = "reduce-gap",
            meaning = "Where the model lay above the function, the next weight aims at this share of the gap.")
    public double reduceGap = 0.01;

    @Setting(keyword = "tiny-gap", meaning = "A gap below this, times the smaller of 1 and the objective, is ignored.")
    public double tinyGap = 1e-8;

    @Setting(
            keyword = "large-root",
            meaning = "The next weight is interpolated only if it would stretch the last step by at most this.")
    public double largeRoot = 2;

    @Setting(
            keyword = "regularization-weight-minimum-decrease-factor",
            meaning =
                    "The factor by which a very successful step multiplies the weight, if the gap is too wide to interpolate.")
    public double weightDecreaseMin = 0.1;

    @Setting(
            keyword = "regularization-weight-decrease-factor",
            meaning = "That factor where there is no gap to interpolate.")
    public double weightDecrease = 1;

    @Setting(
            keyword = "regularization-weight-increase-factor",
            meaning = "The least factor by which a rejected step multiplies the weight.")
    public double weightIncrease = 2;

    @Setting(
            keyword = "regularization-weight-maximum-increase-factor",
            meaning = "The largest such factor, which a failed evaluation takes.")
    public double weightIncreaseMax = 100;

    @Setting(keyword = "renormalize-weight", meaning = "Rescale the weight when the norm changes.")
    public boolean renormalizeWeight;

    @Setting(keyword = "quadratic-ratio-test", meaning = "Leave the cubic term out of the predicted decrease.")
    public boolean quadraticRatioTest;

    @Setting(meaning = "For direct subproblems.")
    public final RqsControl rqsControl = nested("RQS", new RqsControl());

    @Setting(meaning = "For iterative subproblems.")
    public final GlrtControl glrtControl = nested("GLRT", new GlrtControl());

    /** The defaults. */
    public ArcControl() {
        semiBandwidth = 5;
    }
}
