package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;

/**
 * The eigendecomposition of a symmetric tridiagonal matrix, by the implicit QR method. The rotations are recorded and
 * not multiplied out: only a few vectors ever change basis, so the cost is quadratic in the order, where LAPACK's is
 * cubic.
 */
final class Tridiagonal {
    private static final double EPSILON = 0x1p-53;

    /** In a matrix of norm one, a coupling this small is dropped even between zeros. */
    private static final double NEGLIGIBLE = EPSILON * EPSILON;

    /** Below this, squares underflow. */
    private static final double TINY = 1e-140;

    /** Wilkinson's shift needs about two. */
    private static final int MAX_SWEEPS_PER_VALUE = 40;

    /** The usual estimate of a Ritz value's error is hopeful, as it takes the gap from other Ritz values. */
    private static final double CAUTION = 4;

    private double[] values = {};
    private int[] planes = new int[64];
    private double[] rotations = new double[128];
    private int count;

    /** Decomposes the leading block of this order; {@code couplings[i]} joins rows i and i + 1. */
    void decompose(double[] diagonal, double[] couplings, int order) {
        values = Arrays.copyOf(diagonal, order);
        double[] off = Arrays.copyOf(couplings, order - 1);
        double size = Math.max(Vectors.maxNorm(values), Vectors.maxNorm(off));
        if (!Double.isFinite(size)) {
            throw new Failure(Status.ILL_CONDITIONED, "the problem lies beyond the range of double precision");
        }
        double unit = Math.scalb(1.0, Math.getExponent(size));
        Vectors.scale(1 / unit, values, values);
        Vectors.scale(1 / unit, off, off);
        count = 0;
        for (int last = order - 1, sweeps = 0; last > 0; ) {
            int first = last;
            while (first > 0 && !isNegligible(off[first - 1], first)) {
                first--;
            }
            if (first == last) {
                last--;
            } else if (sweeps++ < MAX_SWEEPS_PER_VALUE * order) {
                sweep(off, first, last);
            } else {
                throw new Failure(Status.DENSE_ALGEBRA_FAILED, "the eigenvalues did not converge");
            }
        }
        Vectors.scale(unit, values, values);
    }

    private boolean isNegligible(double coupling, int row) {
        return Math.abs(coupling) <= EPSILON * (Math.abs(values[row - 1]) + Math.abs(values[row])) + NEGLIGIBLE;
    }

    /** Chases the bulge that a shifted rotation makes down an unreduced block. */
    private void sweep(double[] off, int first, int last) {
        reserve(last - first);
        double[] d = values;
        double half = (d[last - 1] - d[last]) / 2;
        double square = off[last - 1] * off[last - 1];
        double kept = d[first] - d[last] + square / (half + Math.copySign(Math.sqrt(half * half + square), half));
        double bulge = off[first];
        for (int k = first; k < last; k++) {
            double length = Math.sqrt(kept * kept + bulge * bulge);
            length = length > TINY ? length : Math.hypot(kept, bulge);
            double cos = length == 0 ? 1 : kept / length;
            double sin = length == 0 ? 0 : bulge / length;
            if (k > first) {
                off[k - 1] = length;
            }
            double mixed = sin * (d[k + 1] - d[k]) + 2 * cos * off[k];
            d[k] += sin * mixed;
            d[k + 1] -= sin * mixed;
            kept = cos * mixed - off[k];
            off[k] = kept;
            if (k + 1 < last) {
                bulge = sin * off[k + 1];
                off[k + 1] *= cos;
            }
            planes[count] = k;
            rotations[2 * count] = cos;
            rotations[2 * count++ + 1] = sin;
        }
    }

    private void reserve(int more) {
        if (count + more > planes.length) {
            planes = Arrays.copyOf(planes, Math.max(2 * (count + more), 5 * values.length * values.length / 4));
            rotations = Arrays.copyOf(rotations, 2 * planes.length);
        }
    }

    /** The eigenvalues, in no order. */
    double[] values() {
        return values;
    }

    /** The place of the largest eigenvalue if {@code sign} is 1, and of the least if it is -1. */
    int extreme(int sign) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = sign * values[i] > sign * values[best] ? i : best;
        }
        return best;
    }

    /** Overwrites a vector with its components along the eigenvectors. */
    void toEigenbasis(double[] vector) {
        for (int r = 0; r < count; r++) {
            rotate(vector, planes[r], rotations[2 * r], rotations[2 * r + 1]);
        }
    }

    void fromEigenbasis(double[] vector) {
        for (int r = count - 1; r >= 0; r--) {
            rotate(vector, planes[r], rotations[2 * r], -rotations[2 * r + 1]);
        }
    }

    private static void rotate(double[] vector, int k, double cos, double sin) {
        double upper = vector[k];
        vector[k] = cos * upper + sin * vector[k + 1];
        vector[k + 1] = cos * vector[k + 1] - sin * upper;
    }

    /** Entry {@code row} of every eigenvector, times {@code factor}. */
    double[] row(int row, double factor) {
        double[] entries = new double[values.length];
        entries[row] = factor;
        toEigenbasis(entries);
        return entries;
    }

    double[] eigenvector(int place) {
        double[] vector = new double[values.length];
        vector[place] = 1;
        fromEigenbasis(vector);
        return vector;
    }

    /** For a Lanczos matrix: the likely error of the Ritz value at this place, given the norm of its residual. */
    double ritzError(int place, double residual) {
        double gap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < values.length; i++) {
            gap = i == place ? gap : Math.min(gap, Math.abs(values[i] - values[place]));
        }
        return values.length > 1 && CAUTION * residual < gap ? CAUTION * residual / gap * residual : residual;
    }
}
