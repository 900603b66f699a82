package org.galahad4j.subproblem.extended.process;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.extended.ExtendedKrylovControl;
import org.galahad4j.subproblem.extended.ExtendedKrylovInform;
import org.jspecify.annotations.Nullable;

/** Products with H and S, solves with S and with H + shift S, and the S-norm. A null S is the identity. */
final class Operators {
    /** The relative error of a sum of many products, with room to spare. */
    static final double ROUNDING = 32 * Math.ulp(1.0);

    private final Cholesky shiftedFactors;
    private final Cholesky normFactors;
    private final ShiftedHessian shifted;
    private final double[] scratch;
    private final ExtendedKrylovInform inform;
    private SymmetricMatrix hessian;
    private @Nullable SymmetricMatrix s;

    /** Later values must have the patterns of these matrices. */
    Operators(SymmetricMatrix hessian, @Nullable SymmetricMatrix s, ExtendedKrylovInform inform) {
        this.hessian = hessian;
        this.s = s;
        this.inform = inform;
        shiftedFactors = new Cholesky("H", inform.time);
        normFactors = new Cholesky("S", inform.time);
        shifted = new ShiftedHessian(hessian.pattern(), s == null ? null : s.pattern());
        scratch = new double[hessian.order()];
    }

    /** Takes the options of one solve. */
    void configure(ExtendedKrylovControl control) {
        shiftedFactors.configure(control.linearSolver, control.slsControl);
        normFactors.configure(control.linearSolverForS, control.slsSControl);
    }

    void reportFactors() {
        inform.slsInform = shiftedFactors.information();
        inform.slsSInform = normFactors.information();
    }

    boolean holds(SymmetricMatrix otherHessian, @Nullable SymmetricMatrix otherS) {
        return Arrays.equals(hessian.values(), otherHessian.values())
                && (s == null || (otherS != null && Arrays.equals(s.values(), otherS.values())));
    }

    void load(SymmetricMatrix newHessian, @Nullable SymmetricMatrix newS) {
        hessian = newHessian;
        s = newS;
        if (newS != null && !normFactors.factorize(newS)) {
            throw new InvalidInputException(Status.BAD_PRECONDITIONER, "S is not positive definite");
        }
    }

    /** Whether H + shift S is positive definite. If it is not, no factors remain. */
    boolean factorize(double shift) {
        Stopwatch watch = Stopwatch.start();
        SymmetricMatrix sum = shifted.sum(hessian, shift, s);
        inform.time.assemble += watch.seconds();
        inform.factorizations++;
        return shiftedFactors.factorize(sum);
    }

    void solveShifted(double[] vector) {
        shiftedFactors.solve(vector);
    }

    void solveWithS(double[] vector) {
        if (s != null) {
            normFactors.solve(vector);
        }
    }

    int order() {
        return scratch.length;
    }

    boolean isEuclidean() {
        return s == null;
    }

    SymmetricMatrix hessian() {
        return hessian;
    }

    /** A work vector, which the methods below overwrite. */
    double[] scratch() {
        return scratch;
    }

    /** The product, which is the work vector or the argument itself and must not be changed. */
    double[] timesS(double[] vector) {
        if (s == null) {
            return vector;
        }
        s.multiply(vector, scratch);
        return scratch;
    }

    /** The S-norm, without overflow or underflow on the way. */
    double norm(double[] vector) {
        double length = Vectors.norm(vector);
        if (s == null || length < Double.MIN_NORMAL) {
            return length;
        }
        Vectors.scale(1 / length, timesS(vector), scratch);
        return Math.sqrt(length) * Math.sqrt(Math.max(0, Vectors.dot(vector, scratch)));
    }

    /** Scales a vector to unit S-norm and returns the norm that it had; 0 if it is too short to be scaled. */
    double normalise(double[] vector) {
        double norm = norm(vector);
        if (norm < Double.MIN_NORMAL) {
            return 0;
        }
        Vectors.scale(1 / norm, vector, vector);
        return norm;
    }

    /** The curvature of H along a vector if nothing cancelled, which is the scale of its rounding error. */
    double sizeAlong(double[] vector) {
        Arrays.fill(scratch, 0);
        addAbsoluteProduct(1, hessian, vector);
        double size = 0;
        for (int i = 0; i < vector.length; i++) {
            size += Math.abs(vector[i]) * scratch[i];
        }
        return size;
    }

    /** The norm of (H + multiplier S) x if nothing cancelled. */
    double sizeOfProduct(double multiplier, double[] x) {
        for (int i = 0; i < x.length; i++) {
            scratch[i] = s == null ? Math.abs(multiplier * x[i]) : 0;
        }
        addAbsoluteProduct(1, hessian, x);
        if (s != null) {
            addAbsoluteProduct(multiplier, s, x);
        }
        return Vectors.norm(scratch);
    }

    /** A bound on the norm of H + multiplier S. */
    double sizeOfMatrix(double multiplier) {
        return Vectors.maxNorm(hessian.absoluteRowSums())
                + multiplier * (s == null ? 1 : Vectors.maxNorm(s.absoluteRowSums()));
    }

    private void addAbsoluteProduct(double factor, SymmetricMatrix matrix, double[] vector) {
        int[] starts = matrix.pattern().columnStarts();
        int[] rows = matrix.pattern().rowIndices();
        for (int j = 0; j < vector.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                double entry = factor * matrix.values()[p];
                scratch[rows[p]] += Math.abs(entry * vector[j]);
                scratch[j] += rows[p] == j ? 0 : Math.abs(entry * vector[rows[p]]);
            }
        }
    }
}
