package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of {@link ArSos}. */
public final class ArSosControl extends TaylorControl {
    /** The program then has a thousand unknowns, and takes seconds. */
    private static final int LARGEST_PROGRAM = 8;

    @Setting(
            keyword = "least-model-curvature",
            meaning = "The model's Hessian is shifted to have no eigenvalue below this.")
    public double delta = 0.01;

    @Setting(
            keyword = "semidefinite-program-limit",
            meaning = "Up to this many unknowns, at most 8, the least convex weight is found; above, a bound on it.")
    public int semidefiniteLimit = 4;

    /** The defaults, with which every accepted step lowers the weight. */
    public ArSosControl() {
        etaVerySuccessful = etaSuccessful;
        theta = 0.1;
    }

    @Override
    void check() {
        super.check();
        Require.positive("delta", delta);
        requireWithin("semidefiniteLimit", semidefiniteLimit, 0, LARGEST_PROGRAM);
    }
}
