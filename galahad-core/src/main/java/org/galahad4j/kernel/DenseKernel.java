package org.galahad4j.kernel;

/**
 * The inner loops of the dense factorization. Every implementation does the same fused operations in the same order on
 * each entry, so all give the same bits.
 *
 * <p>Products work on strips: a strip holds {@link #width} consecutive rows of a panel, column after column. They
 * update a tile of a packed triangle, where the step from one column to the next shrinks by one each time.
 */
interface DenseKernel {
    /** Two strips keep both multipliers busy. With three the compiler runs out of registers, and speed halves. */
    int TALL_STRIPS = 2;

    /** The rows in a strip, and the columns in a tile. */
    int width();

    /** {@code a[to + i] -= factor * x[from + i]}, where the two ranges do not overlap. */
    void subtractScaled(double[] a, int to, double factor, double[] x, int from, int length);

    /** Writes {@code f * a[first + i] + g * a[second + i]} as one column of each of {@code count} strips. */
    void pack(double[] a, int first, double f, int second, double g, Strips into, int column, int count);

    /** Subtracts one strip of {@code left}, times the transpose of one of {@code right}, from a square tile. */
    void squareTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step);

    /** As {@link #squareTile}, for {@link #TALL_STRIPS} consecutive strips of {@code left}. */
    void tallTile(Strips left, int leftStrip, Strips right, int rightStrip, double[] c, int at, int step);
}
