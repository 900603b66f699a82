package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.nonlinear.Request;
import org.galahad4j.nonlinear.loop.Step;

/** Minimizes the model for one radius or weight. */
interface StepSolver {
    /**
     * Starts on a step, and returns the product that it needs first, if any.
     *
     * @param moved whether the model differs from that of the last step
     */
    Request start(double[] gradient, double size, boolean moved, Step step);

    /** Goes on, now that the workspace holds the product. */
    default Request resume(Step step) {
        return Request.DONE;
    }

    /** Fails unless the subproblem was solved, or was left early at a point that lowers the model. */
    static void requireUsable(Inform report, double modelValue) {
        boolean usable =
                switch (report.status) {
                    case SUCCESS, ON_BOUNDARY -> true;
                    case ILL_CONDITIONED, ITERATION_LIMIT, BELOW_F_MIN -> modelValue < 0;
                    default -> false;
                };
        if (!usable) {
            throw new Failure(report.status, "the subproblem failed: " + report.message);
        }
    }
}
