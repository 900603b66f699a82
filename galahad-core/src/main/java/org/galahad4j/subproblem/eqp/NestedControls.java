package org.galahad4j.subproblem.eqp;

import org.galahad4j.foundation.support.Controls;
import org.galahad4j.linear.fdc.FdcControl;
import org.galahad4j.linear.sbls.SblsControl;
import org.galahad4j.subproblem.gltr.GltrControl;

/** The options that the nested solvers run with: copies of the caller's, overridden by those of EQP itself. */
final class NestedControls {
    final FdcControl fdc = new FdcControl();
    final SblsControl sbls = new SblsControl();
    final GltrControl gltr = new GltrControl();

    private final EqpControl usual = new EqpControl();

    void update(EqpControl control) {
        Controls.copy(control.fdcControl, fdc);
        Controls.copy(control.sblsControl, sbls);
        Controls.copy(control.gltrControl, gltr);
        fdc.spaceCritical |= control.spaceCritical;
        sbls.spaceCritical |= control.spaceCritical;
        gltr.spaceCritical |= control.spaceCritical;
        sbls.removeDependencies = control.removeDependencies;
        sbls.newA = control.newA;
        sbls.newH = control.newH;
        sbls.newC = 0;
        sbls.affine = false;
        gltr.equalityProblem = false;
        takeChangedTwins(control);
    }

    private void takeChangedTwins(EqpControl own) {
        sbls.preconditioner = either(own.preconditioner, usual.preconditioner, sbls.preconditioner);
        sbls.factorization = either(own.factorization, usual.factorization, sbls.factorization);
        sbls.maxCol = either(own.maxCol, usual.maxCol, sbls.maxCol);
        sbls.itrefMax = either(own.itrefMax, usual.itrefMax, sbls.itrefMax);
        sbls.semiBandwidth = either(own.semiBandwidth, usual.semiBandwidth, sbls.semiBandwidth);
        sbls.minDiagonal = either(own.minDiagonal, usual.minDiagonal, sbls.minDiagonal);
        sbls.pivotTolForBasis = either(own.pivotTolForBasis, usual.pivotTolForBasis, sbls.pivotTolForBasis);
        sbls.findBasisByTranspose &= own.findBasisByTranspose;
        sbls.slsControl.relativePivotTolerance =
                either(own.pivotTol, usual.pivotTol, sbls.slsControl.relativePivotTolerance);
        fdc.zeroPivot = either(own.zeroPivot, usual.zeroPivot, fdc.zeroPivot);
        gltr.fractionOpt = either(own.innerFractionOpt, usual.innerFractionOpt, gltr.fractionOpt);
    }

    private static <T> T either(T own, T ownDefault, T nested) {
        return own.equals(ownDefault) ? nested : own;
    }
}
