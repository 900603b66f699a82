package org.galahad4j.subproblem.secular;

/**
 * What {@link DiagonalProblem} found, beside x.
 *
 * @param multiplier the λ with (D + λI) x = −c
 * @param step the multiplier less the shift, if the eigenvalues had one; the fields below are then for D + shift I
 * @param norm the Euclidean norm of x
 * @param quadratic c'x + x'Dx / 2, without the equation's penalty
 * @param leftmost the least eigenvalue
 * @param hardCase whether λ is minus that eigenvalue, to working precision, and x has a part along its eigenvectors
 * @param iterations how often x(λ) was formed
 */
public record DiagonalSolution(
        double multiplier,
        double step,
        double norm,
        double quadratic,
        double leftmost,
        boolean hardCase,
        int iterations) {
    /** A solution for eigenvalues that had no shift. */
    public DiagonalSolution(
            double multiplier, double norm, double quadratic, double leftmost, boolean hardCase, int iterations) {
        this(multiplier, multiplier, norm, quadratic, leftmost, hardCase, iterations);
    }
}
