package org.galahad4j.linear.sls;

/**
 * Solves with the unit triangular factor, node by node on a gathered copy of the node's rows. Columns go four at a time,
 * which brings the loops close to the speed at which memory delivers L.
 */
final class TriangularSolver {
    private static final int BLOCK = 4;

    private final NodeFactors factors;
    private double[] work = new double[0];

    TriangularSolver(NodeFactors factors) {
        this.factors = factors;
    }

    void solveLower(double[] x) {
        for (int node = 0; node < factors.count(); node++) {
            gather(node, x);
            forward(
                    factors.lower[node],
                    factors.lowerStarts[node],
                    factors.widths[node],
                    factors.frontSizes[node],
                    work);
            scatter(node, factors.frontSizes[node], x);
        }
    }

    void solveUpper(double[] x) {
        for (int node = factors.count() - 1; node >= 0; node--) {
            gather(node, x);
            backward(
                    factors.lower[node],
                    factors.lowerStarts[node],
                    factors.widths[node],
                    factors.frontSizes[node],
                    work);
            scatter(node, factors.widths[node], x);
        }
    }

    private void gather(int node, double[] x) {
        int size = factors.frontSizes[node];
        if (work.length < size) {
            work = new double[2 * size];
        }
        int[] rows = factors.rows[node];
        for (int i = 0, start = factors.rowStarts[node]; i < size; i++) {
            work[i] = x[rows[start + i]];
        }
    }

    private void scatter(int node, int count, double[] x) {
        int[] rows = factors.rows[node];
        for (int i = 0, start = factors.rowStarts[node]; i < count; i++) {
            x[rows[start + i]] = work[i];
        }
    }

    /** The entry in row i of the column whose base is b is {@code l[b + i]}, as in a front. */
    private static void forward(double[] l, int start, int width, int size, double[] w) {
        int j = 0;
        int b0 = start;
        for (; j + BLOCK <= width; j += BLOCK) {
            int b1 = b0 + size - j - 1;
            int b2 = b1 + size - j - 2;
            int b3 = b2 + size - j - 3;
            double w0 = w[j];
            double w1 = w[j + 1] - l[b0 + j + 1] * w0;
            double w2 = w[j + 2] - l[b0 + j + 2] * w0 - l[b1 + j + 2] * w1;
            double w3 = w[j + 3] - l[b0 + j + 3] * w0 - l[b1 + j + 3] * w1 - l[b2 + j + 3] * w2;
            w[j + 1] = w1;
            w[j + 2] = w2;
            w[j + 3] = w3;
            for (int i = j + BLOCK; i < size; i++) {
                w[i] -= Math.fma(l[b0 + i], w0, l[b1 + i] * w1) + Math.fma(l[b2 + i], w2, l[b3 + i] * w3);
            }
            b0 = b3 + size - j - BLOCK;
        }
        for (; j < width; j++, b0 += size - j) {
            double known = w[j];
            for (int i = j + 1; i < size; i++) {
                w[i] -= l[b0 + i] * known;
            }
        }
    }

    private static void backward(double[] l, int start, int width, int size, double[] w) {
        int j = width;
        int base = start + (int) Supernodes.entries(width, size) - width;
        while (j % BLOCK != 0) {
            base -= size - j--;
            double sum = 0;
            for (int i = j + 1; i < size; i++) {
                sum += l[base + i] * w[i];
            }
            w[j] -= sum;
        }
        for (; j > 0; j -= BLOCK) {
            int b3 = base - (size - j);
            int b2 = b3 - (size - j + 1);
            int b1 = b2 - (size - j + 2);
            base = b1 - (size - j + 3);
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int i = j; i < size; i++) {
                s0 += l[base + i] * w[i];
                s1 += l[b1 + i] * w[i];
                s2 += l[b2 + i] * w[i];
                s3 += l[b3 + i] * w[i];
            }
            w[j - 1] -= s3;
            w[j - 2] -= s2 + l[b2 + j - 1] * w[j - 1];
            w[j - 3] -= s1 + l[b1 + j - 1] * w[j - 1] + l[b1 + j - 2] * w[j - 2];
            w[j - 4] -= s0 + l[base + j - 1] * w[j - 1] + l[base + j - 2] * w[j - 2] + l[base + j - 3] * w[j - 3];
        }
    }
}
