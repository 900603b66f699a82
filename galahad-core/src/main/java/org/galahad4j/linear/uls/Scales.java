package org.galahad4j.linear.uls;

import java.util.Arrays;
import org.galahad4j.matrix.GeneralMatrix;

/**
 * Powers of two that bring the largest entry of each row and column near one, so that pivots and rank do not depend on
 * units. The longer side of a rectangular matrix is left alone: not all of its lines can be pivotal, and the large ones
 * make the better choice.
 */
record Scales(double[] rows, double[] columns) {
    /** Each sweep halves the exponents, so these tame any that doubles can hold. */
    private static final int MOST_SWEEPS = 12;

    static Scales of(GeneralMatrix matrix) {
        int m = matrix.pattern().rows();
        int n = matrix.pattern().columns();
        Scales scales = new Scales(new double[m], new double[n]);
        Arrays.fill(scales.rows, 1);
        Arrays.fill(scales.columns, 1);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = scales.sweep(matrix);
        }
        return scales;
    }

    private boolean sweep(GeneralMatrix matrix) {
        int[] starts = matrix.pattern().columnStarts();
        int[] indices = matrix.pattern().rowIndices();
        double[] rowSizes = new double[rows.length];
        double[] columnSizes = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                double size = Math.abs(scaled(indices[p], j, matrix.values()[p]));
                rowSizes[indices[p]] = Math.max(rowSizes[indices[p]], size);
                columnSizes[j] = Math.max(columnSizes[j], size);
            }
        }
        boolean rowsChanged = rows.length <= columns.length && divideByRoots(rows, rowSizes);
        boolean columnsChanged = columns.length <= rows.length && divideByRoots(columns, columnSizes);
        return rowsChanged || columnsChanged;
    }

    private static boolean divideByRoots(double[] factors, double[] sizes) {
        boolean changed = false;
        for (int i = 0; i < factors.length; i++) {
            int exponent = sizes[i] < Double.MIN_NORMAL ? 0 : Math.getExponent(sizes[i]) / 2;
            factors[i] = Math.scalb(factors[i], -exponent);
            changed |= exponent != 0;
        }
        return changed;
    }

    double scaled(int row, int column, double value) {
        return value * rows[row] * columns[column];
    }

    double unscaled(int row, int column, double value) {
        return value / rows[row] / columns[column];
    }
}
