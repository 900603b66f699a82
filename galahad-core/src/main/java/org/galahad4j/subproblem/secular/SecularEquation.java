package org.galahad4j.subproblem.secular;

/**
 * The right-hand side of ‖x(λ)‖ = target(λ), where (H + λM) x(λ) = −c. The minimizer belongs to the one root with H + λM
 * positive semidefinite, or to the least permitted multiplier if ‖x‖ is below the target there.
 */
public sealed interface SecularEquation permits TrustRegion, Regularisation {
    /** The norm that a solution with this multiplier has; it never falls as the multiplier grows. */
    double targetNorm(double multiplier);

    /** No solution has a smaller multiplier. */
    double leastMultiplier();

    /** Whether the multiplier is {@link #leastMultiplier} whatever the norm, which leaves no equation to solve. */
    boolean fixesMultiplier();

    /** What the objective adds to the quadratic at a point of this norm. */
    double penalty(double norm);

    /**
     * Solves the equation for a norm with a single pole: the δ with {@code residue / (gap + δ) = target(multiplier + δ)},
     * or 0 if there is no positive one. Neither {@code residue} nor {@code gap} may be negative.
     */
    double stepForPole(double residue, double gap, double multiplier);
}
