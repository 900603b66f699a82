package org.galahad4j.subproblem.eqp;

import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;

/**
 * Notes when conjugate gradients reach the intermediate accuracy, by watching the products of the Lanczos process. Each
 * step reduces the residual by the ratio of the tridiagonal matrix's off-diagonal entry to its last pivot.
 */
final class Milestone {
    private final Stopwatch watch = Stopwatch.start();
    private final double target;
    private final double[] lastProduct;
    private double norm;
    private double pivot;
    private double reduction = 1;
    private int iterations;
    private double seconds = -1;

    Milestone(double target, int n) {
        this.target = target;
        lastProduct = new double[n];
    }

    void projected(double[] r, double[] v) {
        if (seconds < 0) {
            norm = Math.sqrt(Vectors.dot(r, v));
        }
    }

    void multiplied(double[] q, double[] product) {
        if (seconds >= 0) {
            return;
        }
        double coupling = Vectors.dot(q, lastProduct) / norm;
        double ratio = iterations == 0 ? 1 : coupling / pivot;
        reduction *= Math.abs(ratio);
        if (reduction <= target) {
            seconds = watch.seconds();
            return;
        }
        Vectors.scale(1 / norm, product, lastProduct);
        pivot = Vectors.dot(q, lastProduct) / norm - ratio * coupling;
        iterations++;
    }

    void report(EqpInform inform) {
        inform.time.solve = watch.seconds();
        inform.time.solveInter = seconds < 0 ? inform.time.solve : seconds;
        inform.cgIterInter = seconds < 0 ? inform.cgIter : Math.min(iterations, inform.cgIter);
    }
}
