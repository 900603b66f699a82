package org.galahad4j.linear.saddle;

/** Factors of a {@link SaddleMatrix}. */
public interface SaddleFactors {
    /** The inertia of the matrix without its removed constraints. */
    Inertia inertia();

    /** Whether a constraint's pivot has so nearly cancelled that it may be a zero that went unnoticed. */
    boolean isDoubtful();

    /** The constraints whose pivots are zero. A solve ignores their equations. */
    int[] vanishedConstraints();

    /** Overwrites the two parts of a right-hand side with the solution. */
    void solve(double[] x, double[] y);
}
