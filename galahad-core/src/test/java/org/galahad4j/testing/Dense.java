package org.galahad4j.testing;

import java.util.Random;
import org.galahad4j.kernel.SymmetricEigen;

/** Dense linear algebra in its plainest form, as an oracle for the sparse code. */
public final class Dense {
    private Dense() {}

    public static double[] randomVector(Random random, int n) {
        double[] vector = new double[n];
        for (int i = 0; i < n; i++) {
            vector[i] = random.nextGaussian();
        }
        return vector;
    }

    public static double[][] randomMatrix(Random random, int m, int n) {
        double[][] matrix = new double[m][];
        for (int i = 0; i < m; i++) {
            matrix[i] = randomVector(random, n);
        }
        return matrix;
    }

    /** A symmetric matrix in which each entry of the lower triangle is nonzero with the given probability. */
    public static double[][] randomSymmetric(Random random, int n, double density) {
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = random.nextDouble() < density ? random.nextGaussian() : 0;
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** A random orthonormal basis, one vector a row. */
    public static double[][] randomBasis(Random random, int n) {
        return SymmetricEigen.of(randomSymmetric(random, n, 1)).vectors();
    }

    /** The symmetric matrix with these eigenvalues, whose eigenvectors are the rows of {@code basis}. */
    public static double[][] withSpectrum(double[] eigenvalues, double[][] basis) {
        int n = basis[0].length;
        double[][] matrix = new double[n][n];
        for (int k = 0; k < eigenvalues.length; k++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    matrix[i][j] += eigenvalues[k] * (basis[k][i] * basis[k][j]);
                }
            }
        }
        return matrix;
    }

    public static double[] eigenvalues(double[][] symmetric) {
        return SymmetricEigen.of(symmetric).values();
    }

    public static double[] multiply(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            product[i] = dot(matrix[i], vector);
        }
        return product;
    }

    public static double[][] multiply(double[][] left, double[][] right) {
        double[][] columns = transpose(right);
        double[][] product = new double[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = multiply(columns, left[i]);
        }
        return product;
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] transpose = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transpose.length; j++) {
                transpose[j][i] = matrix[i][j];
            }
        }
        return transpose;
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    /** x + factor y */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = x.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * y[i];
        }
        return sum;
    }
}
