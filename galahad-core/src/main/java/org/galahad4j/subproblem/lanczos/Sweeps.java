package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.galahad4j.kernel.Workers;

/**
 * Passes over long vectors block by block, so that several loops cost one trip to memory, and the caller's buffers are
 * never copied whole. Sums do not depend on the number of threads.
 */
final class Sweeps {
    /** Four blocks of this length fit the first-level cache. */
    private static final int BLOCK = 1024;

    private static final int TASK = 32 * BLOCK;

    /** A shorter sweep ends before a second thread has woken. */
    private static final int PARALLEL_LENGTH = 4 * TASK;

    private static final int SUMS = 3;

    /** A vector whose squares sum to within this factor of one leaves most of the exponent range to the matrices. */
    private static final double MODERATE_SQUARES = 0x1p128;

    /** The work on the entries from {@code from} up to {@code to}, which adds its share to up to three sums. */
    @FunctionalInterface
    interface Block {
        void run(int from, int to, double[] scratch, double[] sums);
    }

    /** The norm of a vector that was divided by {@code lift}, a power of two, to bring it to a moderate size. */
    record Size(double norm, double lift) {}

    private final Workers workers = Workers.available();
    private final double[][] scratches = new double[workers.threads()][0];
    private final double[] totals = new double[SUMS];
    private double[][] shares = {};

    /** Returns the sums, which last until the next sweep. */
    double[] over(int length, Block block) {
        int tasks = Math.ceilDiv(length, TASK);
        if (shares.length < tasks) {
            shares = new double[tasks][SUMS];
        }
        (length < PARALLEL_LENGTH ? Workers.SERIAL : workers).forEach(tasks, (task, worker) -> {
            if (scratches[worker].length < Math.min(length, BLOCK)) {
                scratches[worker] = new double[Math.min(length, BLOCK)];
            }
            Arrays.fill(shares[task], 0);
            int end = (int) Math.min(length, (task + 1L) * TASK);
            for (int from = task * TASK, to; from < end; from = to) {
                to = from + Math.min(BLOCK, end - from);
                block.run(from, to, scratches[worker], shares[task]);
            }
        });
        Arrays.fill(totals, 0);
        for (int task = 0; task < tasks; task++) {
            for (int sum = 0; sum < SUMS; sum++) {
                totals[sum] += shares[task][sum];
            }
        }
        return totals;
    }

    /** The inner product of two blocks. Four partial sums hide the latency of addition. */
    static double dot(double[] x, int xFrom, double[] y, int yFrom, int count) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            s0 += x[xFrom + i] * y[yFrom + i];
            s1 += x[xFrom + i + 1] * y[yFrom + i + 1];
            s2 += x[xFrom + i + 2] * y[yFrom + i + 2];
            s3 += x[xFrom + i + 3] * y[yFrom + i + 3];
        }
        for (; i < count; i++) {
            s0 += x[xFrom + i] * y[yFrom + i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The inner product of a block of a buffer, which is read in place, with the same block of an array. */
    static double dot(DoubleBuffer x, double[] y, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            even += x.get(i) * y[i];
            odd += x.get(i + 1) * y[i + 1];
        }
        return even + odd + (i < to ? x.get(i) * y[i] : 0);
    }

    /** y += factor x, on one block. */
    static void addScaled(double factor, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    /** The sum of the squares of the entries, each first multiplied by {@code factor}. */
    double squares(DoubleBuffer vector, double factor) {
        return over(vector.limit(), (from, to, scratch, sums) -> {
            read(vector, from, to, factor, scratch);
            sums[0] += dot(scratch, 0, scratch, 0, to - from);
        })[0];
    }

    /** result = factor vector, where result may be vector. */
    void scale(double factor, DoubleBuffer vector, DoubleBuffer result) {
        over(vector.limit(), (from, to, scratch, _) -> {
            read(vector, from, to, factor, scratch);
            result.put(from, scratch, 0, to - from);
        });
    }

    private static void read(DoubleBuffer vector, int from, int to, double factor, double[] scratch) {
        vector.get(from, scratch, 0, to - from);
        if (factor != 1) {
            for (int i = 0; i < to - from; i++) {
                scratch[i] *= factor;
            }
        }
    }

    /** Rescales a vector if the sum of its squares is extreme. The norm is not finite if an entry is not. */
    Size moderate(DoubleBuffer vector, double squares) {
        if (squares < MODERATE_SQUARES && squares > 1 / MODERATE_SQUARES) {
            return new Size(Math.sqrt(squares), 1);
        }
        double lift = magnitude(vector);
        scale(1 / lift, vector, vector);
        return new Size(Math.sqrt(squares(vector, 1)), lift);
    }

    /** The Euclidean norm, without overflow or underflow on the way. */
    double norm(DoubleBuffer vector) {
        double squares = squares(vector, 1);
        if (squares < MODERATE_SQUARES && squares > 1 / MODERATE_SQUARES) {
            return Math.sqrt(squares);
        }
        double lift = magnitude(vector);
        return lift * Math.sqrt(squares(vector, 1 / lift));
    }

    /** A power of two near the largest entry. */
    private static double magnitude(DoubleBuffer vector) {
        int exponent = Double.MIN_EXPONENT;
        for (int i = 0; i < vector.limit(); i++) {
            exponent = Math.max(exponent, Math.getExponent(vector.get(i)));
        }
        return Math.scalb(1.0, Math.min(exponent, Double.MAX_EXPONENT));
    }
}
