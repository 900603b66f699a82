package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of {@link ArNorm}. */
public final class ArNormControl extends RegularisationControl {
    @Setting(keyword = "norm-used", meaning = "The norm of steps: l1 (1), Euclidean (2) or l-infinity (0).")
    public StepNorm norm = StepNorm.L_INFINITY;

    @Setting(keyword = "model-order", meaning = "The degree of the Taylor polynomial, 1 or 2.")
    public int order = 2;

    @Setting(
            keyword = "curvature-accuracy-required",
            meaning = "If not negative, a solution's Hessian must also have no eigenvalue below minus this.")
    public double stopCurvature = -1;

    @Setting(
            keyword = "inner-gradient-factor",
            meaning = "The polynomial's gradient at a step may be this many times that at a minimizer of the model.")
    public double theta1 = 2;

    @Setting(keyword = "inner-curvature-factor", meaning = "The same allowance for negative curvature.")
    public double theta2 = 2;

    @Setting(
            keyword = "inner-absolute-accuracy",
            meaning = "That gradient's norm must also be within this of its value at a minimizer, on either side.")
    public double stopInner = Double.MAX_VALUE;

    @Setting(keyword = "maximum-number-of-inner-iterations", meaning = "The most line searches on one model.")
    public int innerMaxit = 1000;

    @Setting(
            keyword = "start-from-euclidean-step",
            meaning =
                    "Start the line searches from a Euclidean cubic step, which takes factorizations, and not from zero.")
    public boolean euclideanStart = true;

    /** The defaults. */
    public ArNormControl() {}

    @Override
    void check() {
        super.check();
        Require.present("norm", norm);
        requireWithin("order", order, 1, 2);
        if (Require.finite("stopCurvature", stopCurvature) >= 0 && order == 1) {
            throw new InvalidInputException("stopCurvature needs a model of order 2");
        }
        requireAboveOne("theta1", theta1);
        requireAboveOne("theta2", theta2);
        Require.atLeast("stopInner", stopInner, 0);
        Require.size("innerMaxit", innerMaxit, 1);
    }
}
