package org.galahad4j.matrix;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;

/** A sparse m by n matrix. */
public final class GeneralMatrix extends Matrix {
    private final GeneralPattern pattern;

    /** A matrix whose entries are all zero. */
    public GeneralMatrix(GeneralPattern pattern) {
        super(pattern);
        this.pattern = pattern;
    }

    @Override
    public GeneralPattern pattern() {
        return pattern;
    }

    @Override
    public void addProduct(double factor, double[] vector, double[] result) {
        for (int j = 0, n = pattern.columns(); j < n; j++) {
            double scaled = factor * vector[j];
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                result[rows[p]] += values[p] * scaled;
            }
        }
    }

    /** Adds {@code factor} times the product of the transpose and {@code vector} to {@code result}. */
    public void addTransposeProduct(double factor, double[] vector, double[] result) {
        for (int j = 0, n = pattern.columns(); j < n; j++) {
            double sum = 0;
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                sum += values[p] * vector[rows[p]];
            }
            result[j] += factor * sum;
        }
    }

    /** Overwrites {@code result} with the product of the transpose and {@code vector}. */
    public void multiplyTranspose(double[] vector, double[] result) {
        Require.length("vector", vector, pattern.rows());
        Arrays.fill(Require.length("result", result, pattern.columns()), 0);
        addTransposeProduct(1, vector, result);
    }

    /** The transpose, as a new matrix; its columns give access to the rows of this one. */
    public GeneralMatrix transpose() {
        return GeneralPattern.sparseByRows(pattern.columns(), pattern.rows(), starts, rows)
                .withValues(values);
    }
}
