package org.galahad4j.precondition.support;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/**
 * A left-looking incomplete Cholesky factorization with limited memory, shifted until it exists.
 *
 * <p>Without R this is the method of Lin and Moré (SIAM J. Sci. Comput. 21, 1999). With R it is that of Scott and Tůma
 * (ACM TOMS 40, 2014): the updates use L L' + L R' + R L', so what they leave out, R R', is positive semidefinite.
 * The scaling S is never applied; it weighs the entries, and turns a shift of S A S into one of A.
 */
public final class IncompleteCholesky {
    /** A pivot that has lost this much of its diagonal entry is rounding error. */
    private static final double CANCELLED = 0x1p-46;

    /** Room for more fill than this in each column is made only when it turns out to be needed. */
    private static final int EXPECTED_FILL = 16;

    private final SymmetricMatrix a;
    private final LinkedColumns lower;
    private final Accumulator column;
    private final double[] pivots;
    private LinkedColumns intermediate = new LinkedColumns(0);
    private DropRule rule = DropRule.largest(0);
    private double shift;
    private int attempts;
    private int shiftedAttempts;

    /** Prepares for a matrix whose values may change between factorizations. */
    public IncompleteCholesky(SymmetricMatrix a) {
        this.a = a;
        lower = new LinkedColumns(a.order());
        column = new Accumulator(a.order());
        pivots = new double[a.order()];
    }

    private void prepare(DropRule drops) {
        rule = drops;
        attempts = 0;
        shiftedAttempts = 0;
        lower.reserve(capacity(Math.max(0, a.pattern().entries() - a.order()), rule.fill()));
        int columnsOfR = rule.intermediate() > 0 ? a.order() : 0;
        if (intermediate.starts.length != columnsOfR + 1) {
            intermediate = new LinkedColumns(columnsOfR);
        }
        intermediate.reserve(capacity(0, rule.intermediate()));
    }

    private int capacity(int given, int fill) {
        long n = a.order();
        return (int) Math.min(Math.min(given + n * Math.min(fill, EXPECTED_FILL), n * (n - 1) / 2), Require.MAX_LENGTH);
    }

    /** The shift of the scaled matrix in the last factorization. */
    public double shift() {
        return shift;
    }

    /** How many shifts the last factorization tried. */
    public int attempts() {
        return attempts;
    }

    /** How many of those shifts were not zero. */
    public int shiftedAttempts() {
        return shiftedAttempts;
    }

    /** The entries that R had in the last factorization. */
    public int intermediateEntries() {
        return intermediate.entries();
    }

    /** Gives back the room that L did not need, and all of R's. */
    public void trim() {
        intermediate.resize(0);
        lower.resize(lower.entries());
    }

    /** The last factors. They share this object's arrays, so the next factorization overwrites them. */
    public TriangularFactor factor() {
        return new TriangularFactor(lower.starts, lower.rows, lower.values, pivots);
    }

    /** Finds a small shift for which the factorization exists. */
    public void factorize(double[] scales, DropRule drops, ShiftRule shifts, Log log) {
        prepare(drops);
        double least = shifts.least();
        double sufficient = Double.POSITIVE_INFINITY;
        int reductions = 0;
        shift = firstShift(scales, shifts);
        log.print(1, "attempt      shift  outcome");
        while (Double.isFinite(shift)) {
            int failed = attempt(scales);
            attempts++;
            shiftedAttempts += shift > 0 ? 1 : 0;
            log.print(
                    1, "%7d %10.3e  %s", attempts, shift, failed < 0 ? "factorized" : "breakdown in column " + failed);
            if (failed >= 0) {
                shift = Math.min(sufficient, Math.max(least, shift * Math.max(shifts.growth(), hurry())));
            } else if (shift == least && reductions++ < shifts.reductions() && least / shifts.reduction() > 0) {
                sufficient = shift;
                least /= shifts.reduction();
                shift = least;
            } else {
                return;
            }
        }
        throw new Failure(Status.FACTORIZATION_FAILED, "the incomplete factorization overflowed");
    }

    /** A slow growth or a tiny first shift must not take for ever: after 32 attempts the steps lengthen. */
    private double hurry() {
        return attempts < 32 ? 1 : Math.scalb(1.0, Math.min(attempts - 31, 16));
    }

    private double firstShift(double[] scales, ShiftRule shifts) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < scales.length; j++) {
            smallest = Math.min(smallest, a.diagonal(j) * scales[j] * scales[j]);
        }
        return smallest > 0 ? shifts.first() : Math.max(shifts.first(), Math.max(shifts.least(), -smallest));
    }

    /** Returns the column in which the factorization broke down, or -1. */
    private int attempt(double[] scales) {
        lower.clear();
        intermediate.clear();
        column.reset();
        for (int j = 0; j < pivots.length; j++) {
            if (!eliminate(j, scales)) {
                return j;
            }
        }
        return -1;
    }

    private boolean eliminate(int j, double[] scales) {
        SymmetricPattern pattern = a.pattern();
        int from = pattern.columnStarts()[j] + (pattern.hasDiagonal(j) ? 1 : 0);
        int to = pattern.columnStarts()[j + 1];
        column.add(1, pattern.rowIndices(), a.values(), from, to);
        double diagonal = a.diagonal(j);
        double raise = shift == 0 ? 0 : shift / scales[j] / scales[j];
        double pivot = diagonal + raise - updateFromL(j) - (rule.intermediate() > 0 ? updateFromR(j) : 0);
        if (!(pivot > CANCELLED * (Math.abs(diagonal) + raise) && pivot * scales[j] * scales[j] > rule.leastPivot())) {
            return false;
        }
        pivots[j] = pivot;
        double root = Math.sqrt(pivot);
        int most = to - from + Math.min(rule.fill(), pivots.length - (to - from));
        int kept = column.takeLargest(0, most, rule.leastInL() * root, scales);
        lower.append(j, column, 0, kept, pivot);
        if (rule.intermediate() > 0) {
            int end = column.takeLargest(kept, rule.intermediate(), rule.leastInR() * root, scales);
            intermediate.append(j, column, kept, end, pivot);
        }
        column.clear();
        return true;
    }

    /** Subtracts the columns that have an entry of L in row j, and returns what they take from the pivot. */
    private double updateFromL(int j) {
        double loss = 0;
        for (int k = lower.pollColumnIn(j); k != LinkedColumns.NONE; k = lower.pollColumnIn(j)) {
            double entry = lower.read(k);
            double factor = entry * pivots[k];
            loss += entry * factor;
            lower.addRest(k, -factor, column);
            if (rule.intermediate() > 0) {
                intermediate.addRest(k, -factor, column);
            }
        }
        return loss;
    }

    /** The same for the columns that have an entry of R in row j. */
    private double updateFromR(int j) {
        double loss = 0;
        for (int k = intermediate.pollColumnIn(j); k != LinkedColumns.NONE; k = intermediate.pollColumnIn(j)) {
            double entry = intermediate.read(k);
            double factor = entry * pivots[k];
            lower.addRest(k, -factor, column);
            if (rule.squareR()) {
                loss += entry * factor;
                intermediate.addRestWithoutFill(k, -factor, column);
            }
        }
        return loss;
    }
}
