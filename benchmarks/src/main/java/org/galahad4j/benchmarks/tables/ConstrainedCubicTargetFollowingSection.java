package org.galahad4j.benchmarks.tables;

import java.util.List;
import org.galahad4j.methods.constrained.ShortStepArc;

/** Short-step ARC beside its proved order. */
final class ConstrainedCubicTargetFollowingSection implements Section {
    @Override
    public void write(Sheet sheet) {
        sheet.text("The paper has no experiment. On x1 + x2 over the unit circle, with εd = εp^(2/3), the "
                + "violation must be at most εp and the scaled KKT residual at most εd. The evaluations must "
                + "grow no faster than the proved εp^(-3/2) from those of the first row, and cannot be fewer "
                + "than the fall of the objective over 2εp.");
        sheet.table("εp", "violation", "residual", "εd", "evaluations", "at least", "at most");
        double constant = Double.NaN;
        for (double primal : List.of(1e-1, 1e-2, 1e-3, 1e-4)) {
            double dual = Math.cbrt(primal * primal);
            CircleRun run = CircleRun.of(ShortStepArc.initialize(), primal, dual);
            int values = run.inform().fEval;
            constant = Double.isNaN(constant) ? values * Math.pow(primal, 1.5) : constant;
            long most = Math.round(constant / Math.pow(primal, 1.5));
            sheet.row(
                    run.inform().violation <= primal
                            && run.residual() <= dual
                            && values >= run.fewest()
                            && values <= most,
                    primal,
                    run.inform().violation,
                    run.residual(),
                    dual,
                    values,
                    run.fewest(),
                    most);
        }
    }
}
