package org.galahad4j.subproblem.lanczos;

import java.util.Arrays;

/**
 * The matrix T = Q'HQ of a growing Krylov basis Q, in which the gradient is a multiple of the first unit vector. Each
 * method works on the leading block of order k, in time proportional to k.
 */
class Tridiagonal {
    static final double EPSILON = 0x1p-52;

    private static final int FIRST_CAPACITY = 32;

    /** The norm of the gradient. */
    double gradient;

    int order;

    /** An upper bound on the norm of T, and within a factor of three of it. */
    double scale;

    double[] diagonal = new double[FIRST_CAPACITY];

    /** Entry j couples vectors j and j + 1, so the last one measures what the basis leaves out. */
    double[] offDiagonal = new double[FIRST_CAPACITY];

    /** D of the latest factorization T + λI = LDL'. */
    double[] pivots = new double[FIRST_CAPACITY];

    /** The subdiagonal of L: entry j couples row j to the one before it. */
    private double[] ratios = new double[FIRST_CAPACITY];

    final void clear(double gradientNorm) {
        gradient = gradientNorm;
        order = 0;
        scale = 0;
    }

    final void append(double onDiagonal, double below) {
        diagonal = withRoom(diagonal, order);
        offDiagonal = withRoom(offDiagonal, order);
        pivots = withRoom(pivots, order);
        ratios = withRoom(ratios, order + 1);
        diagonal[order] = onDiagonal;
        offDiagonal[order] = below;
        scale = Math.max(scale, coupling(order) + Math.abs(onDiagonal) + below);
        order++;
    }

    /** The array, or a longer copy if it has no entry {@code index}. */
    static double[] withRoom(double[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, 2 * index + 1);
    }

    /** The entry that couples vector j to the one before it. */
    final double coupling(int j) {
        return j == 0 ? 0 : offDiagonal[j - 1];
    }

    /** The entry of L that couples row j to the one before it. */
    final double ratio(int j) {
        return ratios[j];
    }

    /** Extends the factorization of T + shift I by row j, and returns the pivot. */
    final double eliminate(int j, double shift) {
        double pivot = pivot(j, shift);
        pivots[j] = pivot;
        ratios[j + 1] = offDiagonal[j] / pivot;
        return pivot;
    }

    double pivot(int j, double shift) {
        return diagonal[j] + shift - coupling(j) * ratios[j];
    }

    /** The least change of a shift that the factorization is sure to notice. */
    double resolution(double shift) {
        return 2 * EPSILON * (scale + Math.abs(shift));
    }

    /** Returns whether T + shift I is positive definite. */
    final boolean factorize(int k, double shift) {
        for (int j = 0; j < k; j++) {
            if (!(eliminate(j, shift) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Overwrites v with d (T + λI)⁻¹ v, where the first pivot d keeps the result free of the scale of T. */
    final void solve(int k, double[] v) {
        for (int j = 1; j < k; j++) {
            v[j] -= ratio(j) * v[j - 1];
        }
        v[k - 1] *= pivots[0] / pivots[k - 1];
        for (int j = k - 2; j >= 0; j--) {
            v[j] = v[j] * (pivots[0] / pivots[j]) - ratio(j + 1) * v[j + 1];
        }
    }

    /** By bisection, the least shift that makes T definite, from one that does not. */
    final double leastDefiniteShift(int k, double indefinite) {
        double low = indefinite;
        double high = 2 * scale + Double.MIN_NORMAL;
        while (high - low > EPSILON * Math.max(scale, Math.abs(high)) + Double.MIN_NORMAL) {
            double middle = low / 2 + high / 2;
            if (factorize(k, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    final double leftmostEigenvalue() {
        return -leastDefiniteShift(order, -diagonal[0]);
    }
}
