package org.galahad4j.matrix;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;

/** A {@link Pattern} with a value for each entry of its compressed form. */
public abstract sealed class Matrix implements LinearOperator permits SymmetricMatrix, GeneralMatrix {
    final int[] starts;
    final int[] rows;
    final double[] values;

    Matrix(Pattern pattern) {
        starts = pattern.columnStarts();
        rows = pattern.rowIndices();
        values = new double[pattern.entries()];
    }

    /** Where the entries lie. */
    public abstract Pattern pattern();

    /** The values of the compressed form. This is not a copy: changing it changes the matrix. */
    public final double[] values() {
        return values;
    }

    /**
     * Replaces the values by {@code given}, which are in the order of the pattern's scheme and must be finite.
     *
     * @param name what to call the values if they are refused
     */
    public final void setValues(String name, double[] given) {
        pattern().gather(name, given, values);
    }

    @Override
    public final void multiply(double[] vector, double[] result) {
        Require.length("vector", vector, pattern().columns());
        Arrays.fill(Require.length("result", result, pattern().rows()), 0);
        addProduct(1, vector, result);
    }

    /** Adds {@code factor} times the product of this matrix and {@code vector} to {@code result}. */
    public abstract void addProduct(double factor, double[] vector, double[] result);

    /** A dense copy, by rows. */
    public double[][] toArray() {
        double[][] dense = new double[pattern().rows()][pattern().columns()];
        for (int j = 0; j < pattern().columns(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                dense[rows[p]][j] = values[p];
            }
        }
        return dense;
    }
}
