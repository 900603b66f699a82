package org.galahad4j.matrix;

/** A sparse symmetric matrix, held as its lower triangle. */
public final class SymmetricMatrix extends Matrix {
    private final SymmetricPattern pattern;

    /** A matrix whose entries are all zero. */
    public SymmetricMatrix(SymmetricPattern pattern) {
        super(pattern);
        this.pattern = pattern;
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    /** The number of rows and of columns. */
    public int order() {
        return pattern.order();
    }

    /** The entry in row and column {@code j}. */
    public double diagonal(int j) {
        return pattern.hasDiagonal(j) ? values[starts[j]] : 0;
    }

    @Override
    public void addProduct(double factor, double[] vector, double[] result) {
        for (int j = 0, n = order(); j < n; j++) {
            int p = starts[j];
            int end = starts[j + 1];
            double scaled = factor * vector[j];
            double mirrored = p < end && rows[p] == j ? values[p++] * vector[j] : 0;
            for (; p < end; p++) {
                result[rows[p]] += values[p] * scaled;
                mirrored += values[p] * vector[rows[p]];
            }
            result[j] += factor * mirrored;
        }
    }

    /** The sum of the absolute values in each row of the whole matrix. */
    public double[] absoluteRowSums() {
        double[] sums = new double[order()];
        for (int j = 0; j < sums.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                sums[rows[p]] += Math.abs(values[p]);
                sums[j] += rows[p] == j ? 0 : Math.abs(values[p]);
            }
        }
        return sums;
    }

    @Override
    public double[][] toArray() {
        double[][] dense = super.toArray();
        for (int i = 0; i < dense.length; i++) {
            for (int j = 0; j < i; j++) {
                dense[j][i] = dense[i][j];
            }
        }
        return dense;
    }
}
