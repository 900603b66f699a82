package org.galahad4j.benchmarks.tables;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.methods.regularisation.ArNorm;
import org.galahad4j.methods.regularisation.ArNormControl;
import org.galahad4j.methods.regularisation.StepNorm;
import org.galahad4j.nonlinear.Objective;
import org.galahad4j.nonlinear.Problem;

/** The proved bounds of AR1pGN and AR2GN, and the paper's illustration. */
final class ArNonsmoothNormsSection implements Section {
    @Override
    public void write(Sheet sheet) {
        sheet.text(CosineRun.DESCRIPTION + " The Lipschitz constant is n in the l∞ norm and otherwise 1.");
        CosineRun.table(sheet);
        for (StepNorm norm : StepNorm.values()) {
            bounds(sheet, norm, 1);
            bounds(sheet, norm, 2);
        }
        sheet.text(
                "The paper's illustration has g = 0, σ = 6 and H = I − 2ww'/w'w for w = (5, 1). RQMIN need not find the global"
                        + " minimum μ³/54, so its value must be negative and, to within 1e-12, no lower than that.");
        sheet.table("norm", "RQMIN's model value", "global minimum");
        illustrate(sheet, StepNorm.L1, -12.0 / 13);
        illustrate(sheet, StepNorm.L2, -1);
        illustrate(sheet, StepNorm.L_INFINITY, -13.0 / 12);
    }

    /** The second-order method is held to the first-order bound too, which is the smaller. */
    private static void bounds(Sheet sheet, StepNorm norm, int p) {
        ArNorm solver = ArNorm.initialize();
        ArNormControl control = solver.control();
        control.norm = norm;
        control.order = p;
        control.stopCurvature = p == 2 ? CosineRun.EPSILON : -1;
        CosineRun run = new CosineRun(solver);
        solver.solve(CosineRun.PROBLEM, CosineRun.start());

        double lipschitz = norm == StepNorm.L_INFINITY ? CosineRun.N : 1;
        double weight = control.weightIncrease * lipschitz / (1 - control.etaVerySuccessful);
        double steps = p
                * (p + 1)
                / (control.etaSuccessful * control.minimumWeight)
                * CosineRun.DROP
                * Math.pow((lipschitz + control.theta1 * weight) / (p * CosineRun.EPSILON), (p + 1.0) / p);
        String method = (p == 1 ? "AR1pGN, p = 1, " : "AR2GN, ") + norm;
        run.write(sheet, method, solver, weight);
        CosineRun.atMost(sheet, method, "largest weight", run.largestWeight, weight);
        CosineRun.atMost(sheet, method, "accepted steps", run.accepted, steps);
    }

    /** The first step on the quadratic itself is RQMIN's answer. */
    private static void illustrate(Sheet sheet, StepNorm norm, double mu) {
        double[] values = {-12.0 / 13, -5.0 / 13, 12.0 / 13};
        SymmetricMatrix h = SymmetricPattern.dense(2).withValues(values);
        Objective quadratic = x -> (values[0] * x[0] * x[0] + values[2] * x[1] * x[1]) / 2 + values[1] * x[0] * x[1];
        ArNormControl control = new ArNormControl();
        control.norm = norm;
        control.initialWeight = 6;
        control.stopCurvature = 0;
        control.euclideanStart = false;
        control.stopInner = 1e-9;
        control.maxit = 1;
        Problem problem = Problem.of(quadratic, h::multiply)
                .withHessian(h.pattern(), (_, result) -> Vectors.copy(values, result));
        double[] s = ArNorm.minimize(problem, new double[2], control).x();
        double ours = quadratic.value(s) + Math.pow(norm.of(s), 3);
        double least = mu * mu * mu / 54;
        sheet.row(ours < 0 && ours >= least - 1e-12, norm, Sheet.digits(7, ours), Sheet.digits(7, least));
    }
}
