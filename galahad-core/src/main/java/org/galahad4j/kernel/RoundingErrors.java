package org.galahad4j.kernel;

import java.util.Arrays;

/**
 * For each row of a front, the size that the rounding error in its diagonal entry is relative to. It tells a pivot that
 * is zero but for rounding from one that is merely small, however the matrix is scaled.
 *
 * <p>One part is the sum of the absolute terms that formed the entry. The other is the error of earlier pivots, which
 * reaches row j magnified by row j of the inverse of L. That is estimated by solving with L, as the elimination goes
 * on, for a few random vectors. Their entries depend on the variable alone, so results are reproducible.
 */
public final class RoundingErrors {
    /** With four, one estimate in five hundred is thirty times too small. */
    private static final int PROBES = 4;

    /** The most reals that a row takes. */
    public static final int ROW_LENGTH = 1 + PROBES;

    /** Each row's sum of absolute terms, followed by its probes if they are in use. */
    private double[] rows = new double[0];

    private int stride = 1;

    /** Starts a front. Without {@code tracking}, only the matrix's own diagonal counts, as suits a definite one. */
    public void clear(int order, boolean tracking) {
        stride = tracking ? ROW_LENGTH : 1;
        if (rows.length < order * stride) {
            rows = new double[2 * order * stride];
        }
        Arrays.fill(rows, 0, order * stride, 0);
    }

    public boolean isTracking() {
        return stride > 1;
    }

    /** The reals that {@link #copyTo} writes for this many rows. */
    public int storedLength(int count) {
        return isTracking() ? count * stride : 0;
    }

    public void copyTo(int firstRow, int count, double[] target, int at) {
        System.arraycopy(rows, firstRow * stride, target, at, storedLength(count));
    }

    /** Adds row {@code storedRow} of a tracking child's copy, which starts at {@code at}. */
    public void addStored(int row, double[] stored, int at, int storedRow) {
        for (int k = 0; k < ROW_LENGTH; k++) {
            rows[row * stride + k] += stored[at + storedRow * stride + k];
        }
    }

    public void addTerm(int row, double term) {
        rows[row * stride] += Math.abs(term);
    }

    double magnitude(int row) {
        double squares = 0;
        for (int k = 1; k < stride; k++) {
            squares += rows[row * stride + k] * rows[row * stride + k];
        }
        return rows[row * stride] + squares / PROBES;
    }

    void swap(int i, int j) {
        for (int k = 0; k < stride; k++) {
            Front.exchange(rows, i * stride + k, j * stride + k);
        }
    }

    /** Takes in the finished column j of L, whose pivot has the given size. */
    void propagate(Front front, int j, double pivotSize) {
        if (!isTracking()) {
            return;
        }
        int own = j * stride;
        double root = Math.sqrt(rows[own]);
        long random = (front.variables[j] + 1) * 0x9E3779B97F4A7C15L;
        random = (random ^ (random >>> 29)) * 0xBF58476D1CE4E5B9L;
        double y1 = rows[own + 1] + root * unitVariance(random);
        double y2 = rows[own + 2] + root * unitVariance(random >> 16);
        double y3 = rows[own + 3] + root * unitVariance(random >> 32);
        double y4 = rows[own + 4] + root * unitVariance(random >> 48);
        int base = front.base(j);
        for (int i = j + 1, at = own + ROW_LENGTH; i < front.order(); i++, at += ROW_LENGTH) {
            double l = front.values[base + i];
            rows[at] += l * pivotSize * l;
            rows[at + 1] -= l * y1;
            rows[at + 2] -= l * y2;
            rows[at + 3] -= l * y3;
            rows[at + 4] -= l * y4;
        }
    }

    /** Uniform, since equal sizes would cancel exactly far too often. */
    private static double unitVariance(long bits) {
        return (short) bits * (Math.sqrt(3) / Short.MAX_VALUE);
    }
}
