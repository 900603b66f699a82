package org.galahad4j.benchmarks.tables;

import org.galahad4j.foundation.Status;
import org.galahad4j.methods.constrained.ConstrainedMinimizer;
import org.galahad4j.methods.constrained.MeritInform;
import org.galahad4j.methods.problems.KnownProblem;

/**
 * A target-following run on x1 + x2 over the unit circle, from the feasible point (1, 0).
 *
 * @param residual the 2-norm of ∇f - J'y over that of (y, 1)
 * @param fewest the number of targets that a fall of at most 2ε each makes unavoidable
 */
record CircleRun(MeritInform inform, Trace trace, double residual, int fewest) {
    static CircleRun of(ConstrainedMinimizer<?> solver, double primal, double dual) {
        solver.control().stopViolation = primal;
        solver.control().stopGAbsolute = dual;
        Trace trace = new Trace();
        solver.setListener(trace);
        double[] x = {1, 0};
        Status status = solver.solve(KnownProblem.circle().problem(), x);
        MeritInform inform = solver.information();
        double y = status.isSuccess() ? inform.multipliers.getFirst() : Double.NaN;
        double residual = Math.hypot(1 - 2 * y * x[0], 1 - 2 * y * x[1]) / Math.hypot(y, 1);
        return new CircleRun(inform, trace, residual, (int) ((1 - inform.obj - primal) / (2 * primal)));
    }
}
