package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.kernel.Vectors;

/** The corrections that make a matrix B satisfy B s = y, as symmetric terms of rank one. */
enum SecantFormula {
    BFGS,
    SR1;

    /**
     * Where the function is not convex along s, BFGS keeps this share of its curvature there (Powell's value). Skipping
     * the update would keep the steps short for as long as the function stays concave.
     */
    static final double DAMPING = 0.2;

    /** A matrix that can be corrected. */
    interface Correctable {
        /** Adds {@code factor} v v'. The array is not kept. */
        void add(double factor, double[] v);
    }

    /** Whether s'y is safely positive, which BFGS needs to stay positive definite. */
    static boolean curvesUp(double[] s, double[] y, double tolerance) {
        return Vectors.dot(s, y) > tolerance * Vectors.norm(s) * Vectors.norm(y);
    }

    /**
     * Corrects B unless a denominator, as a cosine, is at most the tolerance.
     *
     * @param product B s, which is overwritten
     * @return whether now B s = y
     */
    boolean correct(Correctable matrix, double[] s, double[] y, double[] product, double tolerance) {
        if (this == SR1) {
            Vectors.combine(1, y, -1, product, product);
            double denominator = Vectors.dot(s, product);
            boolean stable = Math.abs(denominator) > tolerance * Vectors.norm(s) * Vectors.norm(product);
            if (stable) {
                matrix.add(1 / denominator, product);
            }
            return stable;
        }
        double curvature = Vectors.dot(s, product);
        if (!(curvature > 0)) {
            return false;
        }
        boolean convex = curvesUp(s, y, tolerance);
        matrix.add((convex ? -1 : DAMPING - 1) / curvature, product);
        if (convex) {
            matrix.add(1 / Vectors.dot(s, y), y);
        }
        return convex;
    }
}
