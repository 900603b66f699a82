package org.galahad4j.kernel;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;

/**
 * A dense symmetric matrix under elimination: its lower triangle, packed by columns, and what is known of each row.
 * Eliminated columns hold L. They are a prefix of {@link #values}, and the Schur complement is the rest.
 */
public final class Front {
    /** The largest order, in round numbers, whose triangle and a few more rows fit in one array. */
    public static final int LARGEST_ORDER = 65_000;

    public double[] values = new double[0];

    /** The variable of each row. */
    public int[] variables = new int[0];

    public final RoundingErrors errors = new RoundingErrors();

    /** The diagonal of D. */
    public double[] pivots = new double[0];

    /** In both columns of a 2 by 2 pivot its off-diagonal entry, which is never zero; zero elsewhere. */
    public double[] couplings = new double[0];

    /** The other column of a 2 by 2 pivot, or the column itself. */
    public int[] partners = new int[0];

    private int order;
    private boolean permuted;

    /** The number of entries in a triangle. */
    public static long triangle(int order) {
        return order * (order + 1L) / 2;
    }

    /** Makes room for a matrix, without clearing it. */
    public void resize(int newOrder) {
        if (newOrder > LARGEST_ORDER) {
            throw new Failure(
                    Status.ALLOCATION_FAILED,
                    "a dense block of order " + newOrder + " is past the limit of " + LARGEST_ORDER);
        }
        order = newOrder;
        permuted = false;
        if (variables.length < order) {
            int room = variables.length == 0 ? order : Math.min(order + order / 8, LARGEST_ORDER);
            values = new double[(int) triangle(room)];
            pivots = new double[room];
            couplings = new double[room];
            partners = new int[room];
            variables = new int[room];
        }
    }

    public int order() {
        return order;
    }

    /** Whether rows were exchanged since {@link #resize}. */
    public boolean isPermuted() {
        return permuted;
    }

    /** The entry in row i and column j, for i not less than j, is {@code values[base(j) + i]}. */
    public int base(int j) {
        return (int) (j * (2L * order - j - 1) >> 1);
    }

    /** Where column j starts; for j equal to the order, the size of the triangle. */
    public int start(int j) {
        return base(j) + j;
    }

    double get(int i, int j) {
        return i >= j ? values[base(j) + i] : values[base(i) + j];
    }

    /** Exchanges two rows, and the same two columns, that are not eliminated. */
    void swap(int first, int second) {
        if (first == second) {
            return;
        }
        int i = Math.min(first, second);
        int j = Math.max(first, second);
        int baseI = base(i);
        int baseJ = base(j);
        for (int column = 0, base = 0; column < j; column++, base += order - column) {
            if (column != i) {
                exchange(values, column < i ? base + i : baseI + column, base + j);
            }
        }
        exchange(values, baseI + i, baseJ + j);
        for (int row = j + 1; row < order; row++) {
            exchange(values, baseI + row, baseJ + row);
        }
        errors.swap(i, j);
        int variable = variables[i];
        variables[i] = variables[j];
        variables[j] = variable;
        permuted = true;
    }

    static void exchange(double[] array, int i, int j) {
        double kept = array[i];
        array[i] = array[j];
        array[j] = kept;
    }
}
