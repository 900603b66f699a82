package org.galahad4j.linear.saddle;

/** Factors of a {@link SaddleMatrix}. */
public interface SaddleFactors {
    /** The inertia of the matrix without its removed constraints. */
    Inertia inertia();

    /** The constraints whose pivots are zero. A solve ignores their equations. */
    int[] vanishedConstraints();

    /** Overwrites the two parts of a right-hand side with the solution. */
    void solve(double[] x, double[] y);
}
