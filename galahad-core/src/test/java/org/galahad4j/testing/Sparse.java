package org.galahad4j.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Collects entries for a test matrix. Those made from arrays or grids have their values in the compressed order. */
public final class Sparse {
    private record Entry(int row, int column, double value) {}

    private final List<Entry> entries = new ArrayList<>();

    public Sparse add(int row, int column, double value) {
        entries.add(new Entry(row, column, value));
        return this;
    }

    public SymmetricMatrix symmetric(int n) {
        return SymmetricPattern.coordinate(n, rows(), columns()).withValues(values());
    }

    public GeneralMatrix general(int m, int n) {
        return GeneralPattern.coordinate(m, n, rows(), columns()).withValues(values());
    }

    private int[] rows() {
        return entries.stream().mapToInt(Entry::row).toArray();
    }

    private int[] columns() {
        return entries.stream().mapToInt(Entry::column).toArray();
    }

    private double[] values() {
        return entries.stream().mapToDouble(Entry::value).toArray();
    }

    /** The nonzeros of the lower triangle. */
    public static SymmetricMatrix symmetric(double[][] dense) {
        return nonzeros(dense, true).symmetric(dense.length);
    }

    public static GeneralMatrix general(double[][] dense) {
        return nonzeros(dense, false).general(dense.length, dense[0].length);
    }

    private static Sparse nonzeros(double[][] dense, boolean lower) {
        Sparse sparse = new Sparse();
        for (int j = 0; j < dense[0].length; j++) {
            for (int i = lower ? j : 0; i < dense.length; i++) {
                if (dense[i][j] != 0) {
                    sparse.add(i, j, dense[i][j]);
                }
            }
        }
        return sparse;
    }

    /** The finite-difference Laplacian on a grid with a fixed boundary, less {@code shift} times the identity. */
    public static SymmetricMatrix laplacian(double shift, int... sides) {
        int n = Arrays.stream(sides).reduce(1, (a, b) -> a * b);
        Sparse sparse = new Sparse();
        for (int j = 0; j < n; j++) {
            sparse.add(j, j, 2 * sides.length - shift);
            for (int axis = 0, stride = 1; axis < sides.length; stride *= sides[axis++]) {
                if (j / stride % sides[axis] + 1 < sides[axis]) {
                    sparse.add(j + stride, j, -1);
                }
            }
        }
        return sparse.symmetric(n);
    }

    public static double[] multiply(Matrix matrix, double[] vector) {
        double[] product = new double[matrix.pattern().rows()];
        matrix.multiply(vector, product);
        return product;
    }

    /** The least relative change to A and b, in the infinity norm, that makes x exact. */
    public static double backwardError(SymmetricMatrix matrix, double[] x, double[] b) {
        double residual = largest(Dense.plus(b, -1, multiply(matrix, x)));
        return residual == 0 ? 0 : residual / (largest(matrix.absoluteRowSums()) * largest(x) + largest(b));
    }

    private static double largest(double[] x) {
        return Arrays.stream(x).map(Math::abs).max().orElseThrow();
    }
}
