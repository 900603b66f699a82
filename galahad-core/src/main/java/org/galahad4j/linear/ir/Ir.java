package org.galahad4j.linear.ir;

import java.util.function.Function;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;

/** Iterative refinement: solves A x = b with factors of A, and corrects x by solving for its residual. */
public final class Ir extends Solver<IrControl, IrInform> {
    private static final double[] EMPTY = {};

    private final Log log;
    private double[] rightHandSide = EMPTY;
    private double[] residual = EMPTY;
    private double[] trial = EMPTY;

    private Ir(IrControl control) {
        super(control, new IrInform());
        log = new Log(control);
    }

    /** A solver with the default options. */
    public static Ir initialize() {
        return initialize(new IrControl());
    }

    /** A solver that reads these options. */
    public static Ir initialize(IrControl control) {
        return new Ir(Require.present("control", control));
    }

    /**
     * Overwrites the right-hand side {@code x} with the solution. A correction that does not help is not kept.
     *
     * @param factors overwrites a right-hand side with an approximate solution, as {@code sls::solveSystem} does
     * @return {@link Status#SOLVE_FAILED} if the residual ends above what is required
     */
    public Status solveSystem(LinearOperator matrix, Function<double[], Status> factors, double[] x) {
        return run("IR solve", () -> {
            Require.present("matrix", matrix);
            Require.present("factors", factors);
            Require.finite("the right-hand side", x, Require.present("x", x).length);
            try {
                refine(matrix, factors, x);
            } finally {
                if (control.spaceCritical) {
                    release();
                }
            }
            double required = control.requiredResidualRelative * inform.normInitialResidual;
            if (control.requiredResidualRelative >= 0 && !(inform.normFinalResidual <= required)) {
                throw new Failure(
                        Status.SOLVE_FAILED, "the residual is " + inform.normFinalResidual + ", above " + required);
            }
            return Status.SUCCESS;
        });
    }

    private void refine(LinearOperator matrix, Function<double[], Status> factors, double[] x) {
        if (trial.length != x.length) {
            release();
            rightHandSide = new double[x.length];
            residual = new double[x.length];
            trial = new double[x.length];
        }
        Vectors.copy(x, rightHandSide);
        inform.refinements = 0;
        inform.normInitialResidual = Vectors.maxNorm(x);
        inform.normFinalResidual = Double.NaN;
        Failure.unlessSuccess(factors.apply(x), Status.SOLVE_FAILED, "solving with the factors");
        if (control.itrefMax <= 0 && control.requiredResidualRelative < 0 && !control.recordResiduals) {
            return;
        }
        double acceptable = Math.max(
                control.acceptableResidualAbsolute, control.acceptableResidualRelative * inform.normInitialResidual);
        log.print(1, " step    residual");
        inform.normFinalResidual = residualAt(matrix, x, 0);
        while (inform.refinements < control.itrefMax
                && inform.normFinalResidual > acceptable
                && Double.isFinite(inform.normFinalResidual)
                && factors.apply(residual).isSuccess()) {
            Vectors.combine(1, x, 1, residual, trial);
            double norm = residualAt(matrix, trial, inform.refinements + 1);
            if (!(norm < inform.normFinalResidual)) {
                return;
            }
            Vectors.copy(trial, x);
            inform.normFinalResidual = norm;
            inform.refinements++;
        }
    }

    private double residualAt(LinearOperator matrix, double[] x, int step) {
        matrix.multiply(x, residual);
        Vectors.combine(1, rightHandSide, -1, residual, residual);
        double norm = Vectors.maxNorm(residual);
        log.print(1, "%5d %11.4e", step, norm);
        return norm;
    }

    @Override
    protected void release() {
        rightHandSide = EMPTY;
        residual = EMPTY;
        trial = EMPTY;
    }
}
