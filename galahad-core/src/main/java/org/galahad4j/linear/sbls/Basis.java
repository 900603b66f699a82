package org.galahad4j.linear.sbls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Controls;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.uls.Pivoting;
import org.galahad4j.linear.uls.Uls;
import org.galahad4j.linear.uls.UlsControl;
import org.galahad4j.matrix.GeneralMatrix;

/** A largest nonsingular block of A, with its factors. Its columns are the basic variables. */
final class Basis {
    /** A basis that magnifies a random step this much loses half the digits of every solve. */
    private static final double WORST_MAGNIFICATION = 1e4;

    private final GeneralMatrix a;
    private final boolean transposed;
    private final Uls uls;
    private final BitSet basic = new BitSet();
    private final BitSet independent = new BitSet();

    private Basis(GeneralMatrix a, SblsControl control, UlsControl options, SblsInform inform) {
        this.a = a;
        transposed = control.findBasisByTranspose;
        uls = Uls.initialize(control.unsymmetricLinearSolver, options);
        if (a.pattern().rows() == 0) {
            return;
        }
        Status status = uls.factorizeMatrix(transposed ? a.transpose() : a);
        inform.ulsInform = uls.information();
        Failure.unlessSuccess(status, Status.UNSYMMETRIC_FACTORIZATION_FAILED, "finding a basis");
        IntStream.of(transposed ? uls.pivotRows() : uls.pivotColumns()).forEach(basic::set);
        IntStream.of(transposed ? uls.pivotColumns() : uls.pivotRows()).forEach(independent::set);
    }

    static Basis of(GeneralMatrix a, SblsControl control, SblsInform inform) {
        UlsControl options = new UlsControl();
        Controls.copy(control.ulsControl, options);
        options.relativePivotTolerance = control.pivotTolForBasis;
        Basis basis = new Basis(a, control, options, inform);
        if (!control.checkBasis || basis.isReliable()) {
            return basis;
        }
        options.pivotControl = Pivoting.COMPLETE;
        options.relativePivotTolerance = 1;
        return new Basis(a, control, options, inform);
    }

    /** Whether the basic variables can make up for a random step without growing much. */
    private boolean isReliable() {
        double[] step =
                new SplittableRandom(1).doubles(a.pattern().columns(), -1, 1).toArray();
        double[] change = new double[a.pattern().rows()];
        a.multiply(step, change);
        return change.length == 0
                || (uls.solveWithBasis(change, step, transposed).isSuccess()
                        && Vectors.maxNorm(step) <= WORST_MAGNIFICATION);
    }

    boolean isBasic(int variable) {
        return basic.get(variable);
    }

    int[] nonbasicVariables() {
        return IntStream.range(0, a.pattern().columns())
                .filter(j -> !basic.get(j))
                .toArray();
    }

    int[] dependentRows() {
        return IntStream.range(0, a.pattern().rows())
                .filter(i -> !independent.get(i))
                .toArray();
    }

    /** Sets the basic part of x so that the independent rows of A x = b hold, and the rest to zero. */
    void solve(double[] b, double[] x) {
        substitute(b, x, transposed);
    }

    /** Sets y so that the basic rows of A' y = r hold. */
    void solveTransposed(double[] r, double[] y) {
        substitute(r, y, !transposed);
    }

    private void substitute(double[] from, double[] to, boolean transpose) {
        if (!Double.isFinite(Vectors.maxNorm(from))) {
            throw new Failure(Status.UNSYMMETRIC_SOLVE_FAILED, "the solution overflowed");
        }
        if (basic.isEmpty()) {
            Arrays.fill(to, 0);
            return;
        }
        Failure.unlessSuccess(
                uls.solveWithBasis(from, to, transpose), Status.UNSYMMETRIC_SOLVE_FAILED, "solving with the basis");
    }
}
