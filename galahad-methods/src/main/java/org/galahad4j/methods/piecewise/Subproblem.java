package org.galahad4j.methods.piecewise;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The convex model l(s) = g's + h(c + Js). Its ball is round for the 2-norm and a cube otherwise.
 *
 * <p>No solver is trusted: a decrease is recomputed from its step, and the criticality from feasible multipliers.
 */
public abstract class Subproblem {
    /** An exact step gains all that the criticality promises; one that gains less than this share of it is refused. */
    private static final double LEAST_SHARE = 0.1;

    private @Nullable Certificate certificate;

    /**
     * A proof by duality that l falls by at most {@code criticality} in the unit ball.
     *
     * @param y multipliers for which the dual norm of g + J'y is at most {@code criticality}
     */
    public record Certificate(double criticality, double[] y) {}

    /** l(0) - l(s). */
    public abstract double decrease(double[] s);

    /** The norm that defines the ball. */
    public abstract double norm(double[] s);

    abstract Certificate solveDual();

    abstract double[] solveInBall(double radius);

    /** The minimizer of l(s) + weight s's / 2. */
    public abstract double[] regularisedStep(double weight);

    public final Certificate certificate() {
        if (certificate == null) {
            certificate = solveDual();
        }
        return certificate;
    }

    /** The minimizer of l in a ball. */
    public final double[] step(double radius) {
        double[] s = solveInBall(radius);
        if (!(decrease(s) >= LEAST_SHARE * Math.min(radius, 1) * certificate().criticality())) {
            throw new Failure(
                    Status.SUBPROBLEM_FAILED,
                    "the subproblem cannot be solved accurately enough at a criticality of "
                            + certificate().criticality());
        }
        return s;
    }

    /** l(0) - l(s) - weight s's / 2. */
    public final double regularisedDecrease(double[] s, double weight) {
        return decrease(s) - weight * Vectors.dot(s, s) / 2;
    }
}
