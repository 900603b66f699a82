package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Controls;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.tru.TrustRegionControl;
import org.galahad4j.nonlinear.tru.TrustRegionInform;
import org.galahad4j.subproblem.dps.Dps;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.iterative.LanczosControl;
import org.galahad4j.subproblem.iterative.LanczosInform;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.trs.Trs;
import org.galahad4j.subproblem.trs.TrsControl;
import org.jspecify.annotations.Nullable;

/** A quadratic within a radius: TRS, GLTR and DPS. */
final class TrustRegionSubproblems implements Subproblems {
    private final TrustRegionInform inform;
    private final Trs trs;
    private final Gltr gltr;

    TrustRegionSubproblems(TrustRegionControl control, TrustRegionInform inform) {
        this.inform = inform;
        trs = Trs.initialize(Controls.copy(control.trsControl, new TrsControl()));
        gltr = Gltr.initialize(Controls.copy(control.gltrControl, new GltrControl()));
    }

    @Override
    public FactorizedControl directControl() {
        return trs.control();
    }

    @Override
    public LanczosControl iterativeControl() {
        return gltr.control();
    }

    @Override
    public FactorizedInform solveDirect(
            double radius, double[] g, SymmetricMatrix h, @Nullable SymmetricMatrix m, double[] s) {
        trs.solveProblem(radius, 0, g, h, s, m, null, null);
        inform.trsInform = trs.information();
        return inform.trsInform;
    }

    @Override
    public Status solveDiagonalised(Dps dps, double radius, double[] g, @Nullable SymmetricMatrix h, double[] s) {
        return h == null ? dps.resolveTrProblem(g, 0, radius, s) : dps.solveTrProblem(h, g, 0, radius, s);
    }

    @Override
    public Request iterate(
            Request entry, boolean preconditioned, double radius, double[] s, double[] residual, double[] vector) {
        gltr.control().unitm = !preconditioned;
        return gltr.solveProblem(entry, radius, s, residual, vector);
    }

    @Override
    public LanczosInform iterativeInform() {
        inform.gltrInform = gltr.information();
        return inform.gltrInform;
    }

    @Override
    public double iterativeNorm() {
        return inform.gltrInform.mnormx;
    }

    @Override
    public void finish(double radius) {
        inform.radius = radius;
    }
}
