package org.galahad4j.subproblem.lanczos;

import java.util.Arrays;

/** The solution x and the direction p along which it moves, each with its image under M, which is itself if M = I. */
final class Iterate {
    private static final double[] EMPTY = {};

    double[] x = EMPTY;
    double[] xImage = EMPTY;
    double[] p = EMPTY;

    /** x'Mp / ‖p‖ and ‖p‖ after the last {@link #turn}. */
    double along;

    double length;

    private final Sweeps sweeps;
    private double[] pImage = EMPTY;

    Iterate(Sweeps sweeps) {
        this.sweeps = sweeps;
    }

    /** Makes x zero, and p zero too. */
    void start(int n, boolean preconditioned) {
        if (x.length != n || hasImages() != preconditioned) {
            release();
            p = new double[n];
            pImage = preconditioned ? new double[n] : p;
            xImage = new double[n];
            x = preconditioned ? new double[n] : xImage;
        } else {
            clear(p, pImage);
            clear();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean hasImages() {
        return x != xImage;
    }

    /** Makes x zero. */
    void clear() {
        clear(x, xImage);
    }

    private void clear(double[] vector, double[] image) {
        Arrays.fill(vector, 0);
        if (hasImages()) {
            Arrays.fill(image, 0);
        }
    }

    /** x += step p, and then p = q − ratio p. */
    void turn(double step, BasisVector q, double ratio) {
        double[] sums = sweeps.over(x.length, (from, to, _, shares) -> {
            turn(step, q.scale(), q.entries(), ratio, x, p, from, to);
            if (hasImages()) {
                turn(step, q.scale(), q.image(), ratio, xImage, pImage, from, to);
            }
            shares[0] += Sweeps.dot(x, from, pImage, from, to - from);
            shares[1] += Sweeps.dot(p, from, pImage, from, to - from);
        });
        length = Math.sqrt(sums[1]);
        along = sums[0] / length;
    }

    private static void turn(
            double step, double scale, double[] q, double ratio, double[] x, double[] p, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] += step * p[i];
            p[i] = scale * q[i] - ratio * p[i];
        }
    }

    /** x += step p. */
    void move(double step) {
        add(step, new BasisVector(p, pImage, 1));
    }

    /** x += weight q. */
    void add(double weight, BasisVector q) {
        sweeps.over(x.length, (from, to, _, _) -> {
            Sweeps.addScaled(weight * q.scale(), q.entries(), x, from, to);
            if (hasImages()) {
                Sweeps.addScaled(weight * q.scale(), q.image(), xImage, from, to);
            }
        });
    }

    /** ‖x‖ from its entries. The estimate serves only to keep the squares in range. */
    double norm(double estimate) {
        double unit = Math.max(estimate, Double.MIN_NORMAL);
        double inverse = 1 / unit;
        double squares = sweeps.over(x.length, (from, to, scratch, sums) -> {
            for (int i = from; i < to; i++) {
                scratch[i - from] = inverse * x[i];
            }
            sums[0] += inverse * Sweeps.dot(scratch, 0, xImage, from, to - from);
        })[0];
        return unit * Math.sqrt(Math.abs(squares));
    }

    void release() {
        x = EMPTY;
        xImage = EMPTY;
        p = EMPTY;
        pImage = EMPTY;
    }
}
