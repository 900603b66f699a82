package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Modifications;
import org.galahad4j.kernel.PivotRule;

/** A method that computes and holds L and D for one pattern. Vectors are indexed by position in {@link #order}. */
sealed interface Factorization permits Multifrontal, BandFactorization {
    /** The rows of the matrix in the analysed order. */
    int[] order();

    /** Fills the sizes of the report: the forecast, or after a factorization what it took. */
    void describe(SlsInform inform);

    /** Factorizes the matrix with these compressed values, or throws a {@link Failure}. */
    void factorize(double[] values, PivotRule rule, Modifications modifications);

    Pivots pivots();

    /** The positions in the sequence in which they were eliminated. */
    int[] sequence();

    void solveLower(double[] x);

    void solveUpper(double[] x);

    /** The failure for a column that had no pivot under this rule. */
    static Failure noPivot(PivotRule rule) {
        return switch (rule.mode()) {
            case POSITIVE -> new Failure(Status.WRONG_INERTIA, "the matrix is not positive definite");
            case NONZERO -> new Failure(Status.FACTORIZATION_FAILED, "a pivot is zero, and pivoting is off");
            case THRESHOLD, MADE_POSITIVE ->
                new Failure(Status.FACTORIZATION_FAILED, "the factors overflowed; scale the matrix");
        };
    }
}
