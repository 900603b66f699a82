package org.galahad4j.precondition.miqr;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.ordering.Permutations;
import org.galahad4j.precondition.support.TriangularFactor;

/** Collects the entries of R under the numbers of A's columns, since their final order is not yet known. */
final class UpperTriangle {
    private final int[] order;
    private final double[] diagonal;
    private int taken;
    private int[] rows;
    private int[] columns;
    private double[] values;
    private int count;

    UpperTriangle(int n) {
        order = new int[n];
        diagonal = new double[n];
        rows = new int[n];
        columns = new int[n];
        values = new double[n];
    }

    /** Makes a column the next in the order. */
    void take(int column, double diagonalEntry) {
        order[taken++] = column;
        diagonal[column] = diagonalEntry;
    }

    /** Adds an entry in the row of a column that was taken earlier. */
    void add(int row, int column, double value) {
        if (count == rows.length) {
            int capacity = Require.size("the room for R", count + 1L + count / 2, 0);
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value / diagonal[row];
    }

    PermutedFactor finish(double[] norms) {
        int n = order.length;
        int[] places = Permutations.inverse(order);
        GeneralMatrix lower = GeneralPattern.coordinate(
                        n,
                        n,
                        Permutations.select(places, Arrays.copyOf(columns, count)),
                        Permutations.select(places, Arrays.copyOf(rows, count)))
                .withValues(Arrays.copyOf(values, count));
        double[] pivots = new double[n];
        Arrays.setAll(pivots, k -> diagonal[order[k]] * diagonal[order[k]]);
        TriangularFactor factor = new TriangularFactor(
                lower.pattern().columnStarts(), lower.pattern().rowIndices(), lower.values(), pivots);
        return new PermutedFactor(factor, order, norms, new double[n]);
    }
}
