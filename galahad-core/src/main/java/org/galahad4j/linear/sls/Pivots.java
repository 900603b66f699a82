package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.PivotBlock;
import org.galahad4j.ordering.Permutations;

/** The factor D, by position in the analysed order; see {@link BlockDiagonal}. */
final class Pivots {
    final double[] diagonal;
    final double[] couplings;
    final int[] partners;

    Pivots(int n) {
        diagonal = new double[n];
        couplings = new double[n];
        partners = Permutations.identity(n);
    }

    private PivotBlock block(int i) {
        return PivotBlock.of(diagonal[i], couplings[i], diagonal[partners[i]]);
    }

    /** A zero pivot gives a zero, which picks one solution of a consistent singular system. */
    void solve(double[] x) {
        for (int i = 0; i < x.length; i++) {
            int j = partners[i];
            if (j == i) {
                x[i] = diagonal[i] == 0 ? 0 : x[i] / diagonal[i];
            } else if (j > i) {
                PivotBlock block = block(i);
                double first = x[i];
                x[i] = block.inverseScale() * (block.second() * first - x[j]);
                x[j] = block.inverseScale() * (block.first() * x[j] - first);
            }
        }
    }

    /** Solves with the root of a positive-definite D. That of a 2 by 2 block B is (B + sI) / t, as defined below. */
    void solveRoot(double[] x) {
        for (int i = 0; i < x.length; i++) {
            int j = partners[i];
            if (j == i) {
                x[i] /= Math.sqrt(diagonal[i]);
            } else if (j > i) {
                double s = Math.abs(couplings[i]) * Math.sqrt(block(i).scaledDeterminant());
                double t = Math.sqrt(diagonal[i] + diagonal[j] + 2 * s);
                double first = x[i];
                x[i] = ((diagonal[j] + s) / s * first - couplings[i] / s * x[j]) / t;
                x[j] = ((diagonal[i] + s) / s * x[j] - couplings[i] / s * first) / t;
            }
        }
    }

    /** Reports the inertia, which by Sylvester's law is that of the matrix. */
    void count(SlsInform inform, boolean inOrder) {
        int negative = 0;
        int zero = 0;
        int pairs = 0;
        int signChanges = 0;
        for (int i = 0; i < diagonal.length; i++) {
            if (!Double.isFinite(diagonal[i] + couplings[i])) {
                throw new Failure(Status.FACTORIZATION_FAILED, "the factors overflowed; scale the matrix");
            }
            if (partners[i] == i) {
                negative += diagonal[i] < 0 ? 1 : 0;
                zero += diagonal[i] == 0 ? 1 : 0;
                signChanges += i > 0 && (diagonal[i] < 0) != (diagonal[i - 1] < 0) ? 1 : 0;
            } else if (partners[i] > i) {
                negative += block(i).negativeEigenvalues();
                pairs++;
            }
        }
        inform.negativeEigenvalues = negative;
        inform.numZero = zero;
        inform.rank = diagonal.length - zero;
        inform.twoByTwoPivots = pairs;
        inform.pivotSignChanges = inOrder ? signChanges : 0;
    }
}
