package org.galahad4j.linear.uls;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;

/** Solves with a matrix or with its transpose, corrects the answer by its residual, and refuses a wrong one. */
final class RefinedSolve {
    /** A backward error that a stable factorization of any size reaches without help. */
    private static final double GOOD_BACKWARD_ERROR = 1e-14;

    /** Refinement goes far below this unless the equations contradict each other or the factors are useless. */
    private static final double WORST_BACKWARD_ERROR = 1e-10;

    private static final double TRIAL_BACKWARD_ERROR = WORST_BACKWARD_ERROR / 100;
    private static final int RESCUE_REFINEMENTS = 10;

    private final GeneralMatrix matrix;
    private final LuFactors factors;
    private final boolean transposed;
    private final double[] residual;
    private final double[] trial;
    private int refinements;

    RefinedSolve(GeneralMatrix matrix, LuFactors factors, boolean transposed) {
        this.matrix = matrix;
        this.factors = factors;
        this.transposed = transposed;
        residual = new double[equationScales().length];
        trial = new double[unknownScales().length];
    }

    private double[] equationScales() {
        return transposed ? factors.scales().columns() : factors.scales().rows();
    }

    private double[] unknownScales() {
        return transposed ? factors.scales().rows() : factors.scales().columns();
    }

    void solve(double[] b, double[] x, UlsControl control, UlsInform inform) {
        double acceptable =
                Math.max(control.acceptableResidualAbsolute, control.acceptableResidualRelative * Vectors.maxNorm(b));
        double error = refine(b, x, control.maxIterativeRefinements, acceptable);
        inform.iterativeRefinements = refinements;
        judge(error, inform);
    }

    /** Whether a random system that has a solution is solved with room to spare. */
    boolean passesTrial() {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = Arrays.stream(unknownScales())
                .map(scale -> scale * random.nextDouble(-1, 1))
                .toArray();
        double[] b = new double[residual.length];
        addProduct(1, x, b);
        return refine(b, x, 0, 0) <= TRIAL_BACKWARD_ERROR;
    }

    private void addProduct(double factor, double[] x, double[] result) {
        if (transposed) {
            matrix.addTransposeProduct(factor, x, result);
        } else {
            matrix.addProduct(factor, x, result);
        }
    }

    /** Returns the backward error. */
    private double refine(double[] b, double[] x, int mostAsked, double acceptable) {
        refinements = 0;
        substitute(b, x);
        double error = backwardError(b, x);
        for (int step = 0; ; step++) {
            boolean asked = step < mostAsked && Vectors.maxNorm(residual) > acceptable;
            boolean needed = step < RESCUE_REFINEMENTS && error > GOOD_BACKWARD_ERROR;
            if (!asked && !needed) {
                break;
            }
            substitute(residual, trial);
            Vectors.addScaled(1, x, trial);
            double trialError = backwardError(b, trial);
            if (!(trialError < error)) {
                break;
            }
            Vectors.copy(trial, x);
            error = trialError;
            refinements++;
        }
        return error;
    }

    private void judge(double error, UlsInform inform) {
        inform.alternative = error > WORST_BACKWARD_ERROR && inform.rank < residual.length;
        if (Double.isNaN(error)) {
            throw new Failure(Status.UNSYMMETRIC_SOLVE_FAILED, "the solution overflowed");
        }
        if (error > WORST_BACKWARD_ERROR) {
            String cause = inform.alternative ? "the system is inconsistent" : "the factors are unstable";
            throw new Failure(Status.UNSYMMETRIC_SOLVE_FAILED, cause + ": the backward error is " + error);
        }
    }

    void substitute(double[] b, double[] x) {
        if (transposed) {
            factors.solveTransposed(b, x);
        } else {
            factors.solve(b, x);
        }
    }

    /** The normwise backward error of the scaled system, whose entries are at most about one. Sets the residual. */
    private double backwardError(double[] b, double[] x) {
        Vectors.copy(b, residual);
        addProduct(-1, x, residual);
        double[] equationScales = equationScales();
        double[] unknownScales = unknownScales();
        double error = 0;
        double size = Double.MIN_NORMAL;
        for (int i = 0; i < b.length; i++) {
            error = Math.max(error, Math.abs(residual[i]) * equationScales[i]);
            size = Math.max(size, Math.abs(b[i]) * equationScales[i]);
        }
        for (int j = 0; j < x.length; j++) {
            size = Math.max(size, Math.abs(x[j]) / unknownScales[j]);
        }
        return error / size;
    }
}
