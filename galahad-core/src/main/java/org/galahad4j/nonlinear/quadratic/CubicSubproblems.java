package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Controls;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.arc.ArcControl;
import org.galahad4j.nonlinear.arc.ArcInform;
import org.galahad4j.subproblem.dps.Dps;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.glrt.GlrtControl;
import org.galahad4j.subproblem.iterative.LanczosControl;
import org.galahad4j.subproblem.iterative.LanczosInform;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.rqs.Rqs;
import org.galahad4j.subproblem.rqs.RqsControl;
import org.jspecify.annotations.Nullable;

/** A quadratic plus a cubic regularisation: RQS, GLRT and DPS. */
final class CubicSubproblems implements Subproblems {
    private static final double POWER = 3;

    private final ArcInform inform;
    private final Rqs rqs;
    private final Glrt glrt;

    CubicSubproblems(ArcControl control, ArcInform inform) {
        this.inform = inform;
        rqs = Rqs.initialize(Controls.copy(control.rqsControl, new RqsControl()));
        glrt = Glrt.initialize(Controls.copy(control.glrtControl, new GlrtControl()));
    }

    @Override
    public FactorizedControl directControl() {
        return rqs.control();
    }

    @Override
    public LanczosControl iterativeControl() {
        return glrt.control();
    }

    @Override
    public FactorizedInform solveDirect(
            double weight, double[] g, SymmetricMatrix h, @Nullable SymmetricMatrix m, double[] s) {
        rqs.solveProblem(POWER, weight, 0, g, h, s, m, null, null);
        inform.rqsInform = rqs.information();
        return inform.rqsInform;
    }

    @Override
    public Status solveDiagonalised(Dps dps, double weight, double[] g, @Nullable SymmetricMatrix h, double[] s) {
        return h == null ? dps.resolveRqProblem(g, 0, POWER, weight, s) : dps.solveRqProblem(h, g, 0, POWER, weight, s);
    }

    @Override
    public Request iterate(
            Request entry, boolean preconditioned, double weight, double[] s, double[] residual, double[] vector) {
        glrt.control().unitm = !preconditioned;
        return glrt.solveProblem(entry, POWER, weight, s, residual, vector);
    }

    @Override
    public LanczosInform iterativeInform() {
        inform.glrtInform = glrt.information();
        return inform.glrtInform;
    }

    @Override
    public double iterativeNorm() {
        return inform.glrtInform.xpoNorm;
    }

    @Override
    public void finish(double weight) {
        inform.weight = weight;
    }
}
