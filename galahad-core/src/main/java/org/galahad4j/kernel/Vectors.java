package org.galahad4j.kernel;

/** Operations on whole vectors of equal length, in forms that the compiler vectorises or pipelines. */
public final class Vectors {
    /** A sum of squares in this range has lost nothing to underflow or overflow. */
    private static final double SAFE_SQUARES = 0x1p-900;

    private Vectors() {}

    /** Four partial sums hide the latency of addition. */
    public static double dot(double[] x, double[] y) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < x.length - 3; i += 4) {
            s0 += x[i] * y[i];
            s1 += x[i + 1] * y[i + 1];
            s2 += x[i + 2] * y[i + 2];
            s3 += x[i + 3] * y[i + 3];
        }
        for (; i < x.length; i++) {
            s0 += x[i] * y[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The Euclidean norm, without overflow or underflow on the way. */
    public static double norm(double[] x) {
        double squares = dot(x, x);
        if (squares > SAFE_SQUARES && squares < 1 / SAFE_SQUARES) {
            return Math.sqrt(squares);
        }
        double largest = maxNorm(x);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double scaled = 0;
        for (double entry : x) {
            scaled += (entry / largest) * (entry / largest);
        }
        return largest * Math.sqrt(scaled);
    }

    /** The largest absolute value; NaN if an entry is. */
    public static double maxNorm(double[] x) {
        return maxNorm(x, 0, x.length);
    }

    /** As {@link #maxNorm(double[])}, for the entries from {@code from} up to {@code to}. */
    public static double maxNorm(double[] x, int from, int to) {
        // Non-negative doubles are ordered as their bits are, with NaN last, and an integer maximum is far cheaper.
        long largest = 0;
        for (int i = from; i < to; i++) {
            largest = Math.max(largest, Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(largest);
    }

    /** y += factor x */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** result = a x + b y, where result may be x or y. */
    public static void combine(double a, double[] x, double b, double[] y, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = a * x[i] + b * y[i];
        }
    }

    /** result = factor x, where result may be x. */
    public static void scale(double factor, double[] x, double[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = factor * x[i];
        }
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }
}
