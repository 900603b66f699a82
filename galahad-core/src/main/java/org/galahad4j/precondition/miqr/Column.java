package org.galahad4j.precondition.miqr;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.precondition.support.Accumulator;

/**
 * What remains of a column of A.
 *
 * @param number its number in A
 * @param norm its Euclidean length before any entries were dropped, which is what R's diagonal needs
 */
record Column(int number, int[] rows, double[] values, double norm) {
    /** The first {@code length} entries in the accumulator's list. */
    static Column of(int number, Accumulator source, int length) {
        int[] rows = new int[length];
        double[] values = new double[length];
        for (int k = 0; k < length; k++) {
            rows[k] = source.index(k);
            values[k] = source.valueAt(rows[k]);
        }
        return new Column(number, rows, values, normOfAll(source, values));
    }

    private static double normOfAll(Accumulator source, double[] kept) {
        double[] dropped = new double[source.count() - kept.length];
        Arrays.setAll(dropped, k -> source.valueAt(source.index(kept.length + k)));
        return Math.hypot(Vectors.norm(kept), Vectors.norm(dropped));
    }

    int length() {
        return rows.length;
    }

    double oneNorm() {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum;
    }

    void addTo(Accumulator sum, double factor) {
        sum.add(factor, rows, values, 0, rows.length);
    }
}
