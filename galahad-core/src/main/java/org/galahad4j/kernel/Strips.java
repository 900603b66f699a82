package org.galahad4j.kernel;

/** A reusable buffer for a panel that is packed into strips; see {@link DenseKernel}. */
final class Strips {
    double[] values = new double[0];

    /** The columns in each strip. */
    int depth;

    /** The distance between strips. */
    int stride;

    void resize(int count, int width, int newDepth) {
        depth = newDepth;
        // The spare column keeps strips from falling on the same cache sets when the depth is a power of two.
        stride = (depth + 1) * width;
        if (values.length < count * stride) {
            values = new double[Math.max(count * stride, values.length + values.length / 2)];
        }
    }
}
