package org.galahad4j.precondition.psls;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Part;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.linear.sls.Scaling;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.matrix.SymmetricMatrix;

/** SLS as the full preconditioners use it, with its outcomes recorded in the report of PSLS. */
final class SlsFactors {
    private final SymmetricMatrix a;
    private final Sls sls;
    private final PslsInform inform;

    SlsFactors(SymmetricMatrix a, LinearSolver solver, SlsControl control, PslsInform inform) {
        this.a = a;
        this.inform = inform;
        sls = Sls.initialize(solver, control);
        inform.analyseStatus = sls.analyseMatrix(a.pattern());
        inform.slsInform = sls.information();
        Failure.unlessSuccess(inform.analyseStatus, Status.ANALYSIS_FAILED, "analysing A");
    }

    /** Returns false if the pivots were to be definite and are not. Definite pivots are those of the unscaled A. */
    boolean factorize(PivotControl pivoting) {
        SlsControl control = sls.control();
        PivotControl callersPivoting = control.pivotControl;
        Scaling callersScaling = control.scaling;
        try {
            control.pivotControl = pivoting;
            control.scaling = pivoting == PivotControl.DEFINITE ? Scaling.NONE : callersScaling;
            inform.factorizeStatus = sls.factorizeMatrix(a);
        } finally {
            control.pivotControl = callersPivoting;
            control.scaling = callersScaling;
        }
        inform.slsInform = sls.information();
        if (pivoting == PivotControl.DEFINITE && inform.factorizeStatus == Status.WRONG_INERTIA) {
            inform.factorizeStatus = Status.SUCCESS;
            inform.slsInform.status = Status.SUCCESS;
            return false;
        }
        Failure.unlessSuccess(inform.factorizeStatus, Status.FACTORIZATION_FAILED, "factorizing A");
        inform.factorizationReal = inform.slsInform.realSizeFactors;
        inform.factorizationInteger = inform.slsInform.integerSizeFactors;
        int given = a.pattern().entries();
        inform.fillInRatio = given == 0 ? 1 : (double) inform.slsInform.entriesInFactors / given;
        return true;
    }

    BlockDiagonal pivots() {
        return sls.blockDiagonal();
    }

    void solve(double[] x) {
        check(sls.solveSystem(x));
    }

    void solve(Part part, double[] x) {
        check(sls.partialSolveSystem(part, x));
    }

    private void check(Status status) {
        inform.solveStatus = status;
        Failure.unlessSuccess(status, Status.SOLVE_FAILED, "solving with the factors");
    }
}
