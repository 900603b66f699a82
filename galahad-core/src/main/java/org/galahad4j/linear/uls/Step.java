package org.galahad4j.linear.uls;

import org.galahad4j.kernel.Vectors;

/**
 * One step of the elimination, with rows and columns numbered as in the matrix.
 *
 * @param lower the column of L, without its unit diagonal
 * @param upper the row of U, without the pivot
 * @param growth the largest absolute value in the column of L, its diagonal included
 */
record Step(int row, int column, double pivot, Line lower, Line upper, double growth) {
    /** A step whose row of U is yet to be filled. Divides {@code below}, the rest of the column, by the pivot. */
    static Step begin(int row, int column, double pivot, Line below, int rowLength) {
        for (int p = 0; p < below.size; p++) {
            below.values[p] /= pivot;
        }
        double growth = Math.max(1, Vectors.maxNorm(below.values, 0, below.size));
        return new Step(row, column, pivot, below, new Line(rowLength), growth);
    }
}
