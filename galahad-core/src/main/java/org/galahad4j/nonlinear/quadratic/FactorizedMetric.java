package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Controls;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.precondition.psls.Preconditioner;
import org.galahad4j.precondition.psls.Psls;
import org.galahad4j.precondition.psls.PslsControl;
import org.galahad4j.precondition.psls.PslsInform;

/** The norm of an iterative subproblem: the preconditioner that PSLS makes from the Hessian. */
final class FactorizedMetric implements Metric {
    private final SymmetricMatrix hessian;
    private final QuadraticInform inform;
    private final Psls psls;

    FactorizedMetric(SymmetricMatrix hessian, QuadraticControl control, QuadraticInform inform) {
        this.hessian = hessian;
        this.inform = inform;
        PslsControl options = Controls.copy(control.pslsControl, new PslsControl());
        options.preconditioner = Preconditioner.of(control.norm.code());
        options.semiBandwidth = control.semiBandwidth;
        options.icfsVectors = control.icfsVectors;
        options.mi28Lsize = control.mi28Lsize;
        options.mi28Rsize = control.mi28Rsize;
        psls = Psls.initialize(options);
    }

    @Override
    public void rebuild() {
        Status status = psls.formPreconditioner(hessian);
        PslsInform report = psls.information();
        inform.time.analyse += report.time.analyse - inform.pslsInform.time.analyse;
        inform.time.factorize += report.time.factorize - inform.pslsInform.time.factorize;
        inform.factorizationInteger = Math.max(inform.factorizationInteger, report.factorizationInteger);
        inform.factorizationReal = Math.max(inform.factorizationReal, report.factorizationReal);
        inform.factorizationStatus = status.code();
        inform.pslsInform = report;
        if (!status.isSuccess()) {
            throw new Failure(status, "forming the preconditioner: " + report.message);
        }
    }

    @Override
    public LinearOperator inverse() {
        return (vector, result) -> {
            Vectors.copy(vector, result);
            Failure.unlessSuccess(psls.applyPreconditioner(result), Status.SOLVE_FAILED, "applying the preconditioner");
        };
    }

    @Override
    public double norm(double[] vector, double[] work) {
        return psls.norm(vector);
    }
}
