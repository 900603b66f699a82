package org.galahad4j.subproblem.iterative;

/** What GLTR and GLRT both report. */
public abstract class LanczosInform extends KrylovInform {
    /** The quadratic f₀ + c'x + x'Hx / 2. */
    public double obj;

    /** The least Ritz value: an upper bound on the leftmost eigenvalue of the pencil (H, M). */
    public double leftmost = Double.MAX_VALUE;

    /** Whether H is not positive definite on the Krylov space. */
    public boolean negativeCurvature;

    /** Whether x owes its length to a Ritz vector that is all but orthogonal to c. */
    public boolean hardCase;

    protected LanczosInform() {}
}
