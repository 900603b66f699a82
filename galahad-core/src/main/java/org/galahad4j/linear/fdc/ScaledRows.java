package org.galahad4j.linear.fdc;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.Triplets;
import org.galahad4j.matrix.GeneralMatrix;

/**
 * The rows of A, each divided by its largest entry so that dependence is not a matter of units. They are numbered
 * backwards, because where the choice is free an elimination blames the last row, and GALAHAD blames the first.
 */
final class ScaledRows {
    final GeneralMatrix matrix;

    private final double[] sizes;
    private final double[] sums;

    ScaledRows(GeneralMatrix a) {
        sizes = SaddleMatrix.rowMaxima(a);
        Arrays.setAll(sizes, i -> sizes[i] == 0 ? 1 : sizes[i]);
        Triplets entries = new Triplets();
        Triplets.forEach(a, (i, j, value) -> entries.add(mirror(i), j, value / sizes[i]));
        matrix = entries.general(sizes.length, a.pattern().columns());
        sums = SaddleMatrix.rowSums(matrix);
    }

    /** Turns the caller's number of a row into ours, and back. */
    int mirror(int row) {
        return sizes.length - 1 - row;
    }

    /** What a row was divided by. */
    double size(int row) {
        return sizes[mirror(row)];
    }

    double[] scale(double[] b) {
        double[] scaled = new double[b.length];
        Arrays.setAll(scaled, i -> b[mirror(i)] / size(i));
        return scaled;
    }

    /** By how much each row misses its right-hand side at x, or zero if by no more than this share of its terms. */
    double[] misfits(double[] x, double[] b, double share) {
        double[] residual = b.clone();
        matrix.addProduct(-1, x, residual);
        double sizeX = Vectors.maxNorm(x);
        Arrays.setAll(residual, i -> Math.abs(residual[i]) <= share * sums[i] * sizeX ? 0 : Math.abs(residual[i]));
        return residual;
    }
}
