package org.galahad4j.nonlinear.cat;

import org.galahad4j.foundation.Setting;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.tru.TrustRegionControl;

/** The options of {@link Cat}. The defaults are those of the paper: direct subproblems in the Euclidean norm. */
public final class CatControl extends TrustRegionControl {
    @Setting(
            keyword = "successful-iteration-tolerance",
            meaning = "From this ratio on the radius may grow; below it, it shrinks.")
    public double etaSuccessful = 0.1;

    @Setting(
            keyword = "gradient-term-weight",
            meaning = "The predicted decrease gains half this times the lengths of the gradient and the step.")
    public double gradientWeight = 0.1;

    /** The defaults. */
    public CatControl() {
        maxit = 1000;
        norm = Norm.EUCLIDEAN;
        subproblemDirect = true;
        initialRadius = -1;
        maximumRadius = 1e20;
        radiusIncrease = 16;
        radiusReduce = 0.125;
    }
}
