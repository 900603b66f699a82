package org.galahad4j.precondition.support;

import java.util.Arrays;
import org.galahad4j.matrix.SymmetricMatrix;

/** Diagonal matrices S that give the entries of S A S a size near one. A zero row has the factor one. */
public final class Scales {
    private Scales() {}

    public static double[] none(SymmetricMatrix a) {
        double[] scales = new double[a.order()];
        Arrays.fill(scales, 1);
        return scales;
    }

    /** From the diagonal entries. */
    public static double[] byDiagonal(SymmetricMatrix a) {
        double[] scales = new double[a.order()];
        Arrays.setAll(scales, j -> a.diagonal(j) == 0 ? 1 : 1 / Math.sqrt(Math.abs(a.diagonal(j))));
        return scales;
    }

    /** From the Euclidean norms of the rows, which are summed relative to the largest entries lest they overflow. */
    public static double[] byNorms(SymmetricMatrix a) {
        int[] starts = a.pattern().columnStarts();
        int[] rows = a.pattern().rowIndices();
        double[] values = a.values();
        double[] largest = largestInRows(a);
        double[] sums = new double[a.order()];
        for (int j = 0; j < sums.length; j++) {
            double sum = sums[j];
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                if (values[p] != 0) {
                    double inRow = values[p] / largest[rows[p]];
                    double inColumn = values[p] / largest[j];
                    sums[rows[p]] += inRow * inRow;
                    sum += inColumn * inColumn;
                }
            }
            sums[j] = sum == 0 ? 1 : 1 / (Math.sqrt(largest[j]) * Math.sqrt(Math.sqrt(sum)));
        }
        return sums;
    }

    /** The largest absolute value in each row of the whole matrix. */
    public static double[] largestInRows(SymmetricMatrix a) {
        int[] starts = a.pattern().columnStarts();
        int[] rows = a.pattern().rowIndices();
        double[] values = a.values();
        double[] largest = new double[a.order()];
        for (int j = 0; j < largest.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                double size = Math.abs(values[p]);
                largest[rows[p]] = Math.max(largest[rows[p]], size);
                largest[j] = Math.max(largest[j], size);
            }
        }
        return largest;
    }
}
