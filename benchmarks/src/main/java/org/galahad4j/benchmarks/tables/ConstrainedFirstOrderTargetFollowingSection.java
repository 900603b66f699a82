package org.galahad4j.benchmarks.tables;

import java.util.List;
import org.galahad4j.methods.constrained.ShortStepDescent;
import org.galahad4j.methods.constrained.TargetControl;

/** Short-step steepest descent beside its proved bounds. */
final class ConstrainedFirstOrderTargetFollowingSection implements Section {
    /** Lg + LJ / 2 = 2, doubled because a square holds steps √2 times its radius. */
    private static final double CURVATURE = 4;

    @Override
    public void write(Sheet sheet) {
        sheet.text("The paper has no experiment. On x1 + x2 over the unit circle, the violation must be at most "
                + "ε and the scaled KKT residual at most ε/2; the accepted steps and the radius must keep to "
                + "their proved bounds.");
        sheet.table("ε", "violation", "residual", "accepted steps", "at least", "at most", "least radius", "at least");
        for (double epsilon : List.of(1e-1, 1e-2, 1e-3)) {
            ShortStepDescent solver = ShortStepDescent.initialize();
            TargetControl control = solver.control();
            double dual = epsilon / 2;
            CircleRun run = CircleRun.of(solver, epsilon, dual);
            double radius =
                    Math.min(control.initialSize, (1 - control.etaSuccessful) * control.shorten / CURVATURE) * dual;
            double most =
                    Math.ceil((1 + Math.sqrt(2 * (1 + epsilon)) + epsilon) / (control.etaSuccessful * radius * dual));
            int steps = run.trace().accepted;
            boolean critical = run.inform().violation <= epsilon && run.residual() <= dual;
            sheet.row(
                    critical && steps >= run.fewest() && steps <= most && run.trace().leastSize >= radius,
                    epsilon,
                    run.inform().violation,
                    run.residual(),
                    steps,
                    run.fewest(),
                    most,
                    run.trace().leastSize,
                    radius);
        }
    }
}
