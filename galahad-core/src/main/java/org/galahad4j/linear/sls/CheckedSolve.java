package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.ir.Ir;
import org.galahad4j.linear.ir.IrControl;
import org.galahad4j.linear.ir.IrInform;
import org.galahad4j.matrix.SymmetricMatrix;

/**
 * A solve whose residual is computed. Factors of an indefinite matrix may be singular, or less stable than a Cholesky
 * factor, so their answers are corrected when they need it and refused when that does not help.
 */
final class CheckedSolve {
    /** A backward error that a stable factorization of any size reaches without help. */
    private static final double GOOD_BACKWARD_ERROR = 1e-14;

    /** Beyond half the digits, an answer is wrong and not merely inaccurate. */
    private static final double WORST_BACKWARD_ERROR = Math.sqrt(Math.ulp(1.0));

    private static final int RESCUE_REFINEMENTS = 5;

    private final SymmetricMatrix matrix;
    private final Ir refiner = Ir.initialize();
    private final double[] rightHandSide;
    private double matrixNorm = Double.NaN;

    CheckedSolve(SymmetricMatrix matrix) {
        this.matrix = matrix;
        rightHandSide = new double[matrix.order()];
        refiner.control().requiredResidualRelative = -1;
        refiner.control().recordResiduals = true;
    }

    void valuesChanged() {
        matrixNorm = Double.NaN;
    }

    /** Refines as the controls ask, and with {@code guarantee} also as the answer needs. */
    void solve(Factors factors, double[] x, boolean guarantee, SlsControl control, SlsInform inform) {
        if (Double.isNaN(matrixNorm)) {
            matrixNorm = Vectors.maxNorm(matrix.absoluteRowSums());
        }
        Vectors.copy(x, rightHandSide);
        IrControl options = refiner.control();
        options.itrefMax = control.maxIterativeRefinements;
        options.acceptableResidualRelative = control.acceptableResidualRelative;
        options.acceptableResidualAbsolute = control.acceptableResidualAbsolute;
        refine(factors, x, inform);
        if (!guarantee || inform.backwardError1 <= GOOD_BACKWARD_ERROR) {
            return;
        }
        options.itrefMax = Math.max(options.itrefMax, RESCUE_REFINEMENTS);
        options.acceptableResidualRelative = GOOD_BACKWARD_ERROR;
        options.acceptableResidualAbsolute = GOOD_BACKWARD_ERROR * matrixNorm * Vectors.maxNorm(x);
        Vectors.copy(rightHandSide, x);
        refine(factors, x, inform);
        boolean singular = inform.numZero > 0;
        if (!(inform.backwardError1 <= Math.max(WORST_BACKWARD_ERROR, singular ? control.consistencyTolerance : 0))) {
            inform.alternative = singular;
            String cause = singular ? "the matrix is singular and the system inconsistent" : "the factors are unstable";
            throw new Failure(Status.SOLVE_FAILED, cause + ": the backward error is " + inform.backwardError1);
        }
    }

    private void refine(Factors factors, double[] x, SlsInform inform) {
        Status status = refiner.solveSystem(
                matrix,
                vector -> {
                    factors.solve(vector);
                    return Status.SUCCESS;
                },
                x);
        Failure.unlessSuccess(status, Status.SOLVE_FAILED, "refining the solution");
        IrInform refined = refiner.information();
        inform.iterativeRefinements = refined.refinements;
        inform.backwardError1 = refined.normFinalResidual == 0
                ? 0
                : refined.normFinalResidual / (matrixNorm * Vectors.maxNorm(x) + refined.normInitialResidual);
    }
}
