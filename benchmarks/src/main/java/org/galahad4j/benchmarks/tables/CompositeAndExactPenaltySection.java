package org.galahad4j.benchmarks.tables;

import java.util.List;
import org.galahad4j.methods.constrained.Composite;
import org.galahad4j.methods.constrained.CompositeControl;
import org.galahad4j.methods.constrained.CompositeProblem;
import org.galahad4j.methods.constrained.ConstrainedProblem;
import org.galahad4j.methods.constrained.ExactPenalty;
import org.galahad4j.methods.constrained.FitNorm;
import org.galahad4j.methods.constrained.MeritInform;
import org.galahad4j.methods.problems.KnownProblem;

/** The composite methods beside their bounds, and the exact penalty method beside known optima. */
final class CompositeAndExactPenaltySection implements Section {
    @Override
    public void write(Sheet sheet) {
        sheet.text("The paper has no experiment. On x1 + x2 + |x'x - 1|, where Lg = Lh = 1 and LJ = 2, the "
                + "accepted steps, the least radius and the greatest weight must keep to their proved bounds.");
        sheet.table("method", "ε", "accepted steps", "at most", "least radius or greatest weight", "bound");
        for (boolean regularised : List.of(false, true)) {
            for (double epsilon : List.of(1e-2, 1e-4, 1e-6)) {
                writeComposite(sheet, regularised, epsilon);
            }
        }
        sheet.text("The exact penalty method with its defaults must come within 1e-4 of each optimum of Hock and"
                + " Schittkowski.");
        sheet.table("problem", "objective", "published", "violation", "penalty", "iterations");
        for (KnownProblem known : KnownProblem.hockSchittkowski()) {
            MeritInform inform =
                    ExactPenalty.minimize(known.problem(), known.start()).inform();
            sheet.row(
                    inform.status.isSuccess() && Math.abs(inform.obj - known.optimum()) <= 1e-4,
                    known,
                    Sheet.digits(8, inform.obj),
                    Sheet.digits(8, known.optimum()),
                    inform.violation,
                    inform.penalty,
                    inform.iter);
        }
    }

    private static void writeComposite(Sheet sheet, boolean regularised, double epsilon) {
        ConstrainedProblem circle = KnownProblem.circle().problem();
        Composite solver = Composite.initialize();
        CompositeControl control = solver.control();
        control.regularised = regularised;
        control.stopGAbsolute = epsilon;
        Trace trace = new Trace();
        solver.setListener(trace);
        boolean solved = solver.solve(
                        new CompositeProblem(circle.objective(), FitNorm.TWO, circle.equalities()), new double[] {1, 0})
                .isSuccess();
        double work = (1 + Math.sqrt(2)) / (control.etaSuccessful * epsilon * epsilon);
        if (regularised) {
            double weight = Math.max(control.initialSize, 4 / control.shorten);
            double most = Math.ceil(2 * weight * work) + 1;
            sheet.row(
                    solved && trace.accepted <= most && trace.greatestSize <= weight,
                    "regularisation",
                    epsilon,
                    trace.accepted,
                    most,
                    trace.greatestSize,
                    weight);
        } else {
            double kappa = control.shorten * (1 - control.etaVerySuccessful) / 2;
            double most = Math.ceil(work / Math.min(control.initialSize, kappa));
            sheet.row(
                    solved && trace.accepted <= most && trace.leastSize >= kappa * epsilon,
                    "trust region",
                    epsilon,
                    trace.accepted,
                    most,
                    trace.leastSize,
                    kappa * epsilon);
        }
    }
}
