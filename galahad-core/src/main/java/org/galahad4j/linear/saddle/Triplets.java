package org.galahad4j.linear.saddle;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Collects the entries of a matrix that is put together from others. Duplicates are summed. */
public final class Triplets {
    /** Receives the entries of a matrix. */
    @FunctionalInterface
    public interface Visitor {
        void entry(int row, int column, double value);
    }

    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int count;

    /** Visits the stored entries by columns; of a symmetric matrix, those of the lower triangle. */
    public static void forEach(Matrix matrix, Visitor visitor) {
        int[] starts = matrix.pattern().columnStarts();
        int[] rows = matrix.pattern().rowIndices();
        double[] values = matrix.values();
        for (int j = 0; j + 1 < starts.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                visitor.entry(rows[p], j, values[p]);
            }
        }
    }

    public void add(int row, int column, double value) {
        if (count == rows.length) {
            resize(Require.size("the number of entries", count * 3L / 2 + 1, 0));
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    private void resize(int length) {
        rows = Arrays.copyOf(rows, length);
        columns = Arrays.copyOf(columns, length);
        values = Arrays.copyOf(values, length);
    }

    public SymmetricMatrix symmetric(int n) {
        resize(count);
        return SymmetricPattern.coordinate(n, rows, columns).withValues(values);
    }

    public GeneralMatrix general(int m, int n) {
        resize(count);
        return GeneralPattern.coordinate(m, n, rows, columns).withValues(values);
    }
}
