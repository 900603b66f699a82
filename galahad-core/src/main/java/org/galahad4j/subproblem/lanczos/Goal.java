package org.galahad4j.subproblem.lanczos;

import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.galahad4j.subproblem.secular.TrustRegion;

/**
 * What a package minimizes: a loss, in a trust region or with a regularisation.
 *
 * @param shift μ of {@link Loss#NORM}
 */
public record Goal(Loss loss, SecularEquation equation, double shift) {
    /** The part of the objective that is not the regularisation. */
    public enum Loss {
        /** c'x + x'Hx / 2. */
        QUADRATIC,
        /** ‖Ax − b‖² / 2. */
        SQUARES,
        /** The root of ‖Ax − b‖² + μ‖x‖². */
        NORM
    }

    public Goal(Loss loss, SecularEquation equation) {
        this(loss, equation, 0);
    }

    double objective(Point point) {
        return equation.penalty(point.norm)
                + switch (loss) {
                    case QUADRATIC -> point.quadratic;
                    case SQUARES -> point.misfit * point.misfit / 2;
                    case NORM -> Math.hypot(point.misfit, Math.sqrt(shift) * point.norm);
                };
    }

    /** Whether the multiplier is a multiple of the loss, which takes a {@link MisfitEquation}. */
    boolean multiplierFollowsMisfit() {
        return loss == Loss.NORM && equation instanceof Regularisation term && term.weight() > 0;
    }

    /** Whether the multiplier is known beforehand, so that conjugate gradients solve the whole problem. */
    boolean fixesMultiplier() {
        return equation.fixesMultiplier() && !multiplierFollowsMisfit();
    }

    /** The multiplier with which conjugate gradients run. */
    double interiorMultiplier() {
        return shift + equation.leastMultiplier();
    }

    /** The goal for coefficients y, if the x that they make is {@code stretch} times as long as they are. */
    Goal stretched(double stretch) {
        return new Goal(
                loss,
                switch (equation) {
                    case TrustRegion(double radius, boolean equality) -> new TrustRegion(radius / stretch, equality);
                    case Regularisation(double weight, double power) ->
                        new Regularisation(weight * Math.pow(stretch, power - 2), power);
                },
                shift);
    }

    boolean isEquality() {
        return equation instanceof TrustRegion region && region.equality();
    }

    /** Infinite for a regularisation. */
    double radius() {
        return equation instanceof TrustRegion region ? region.radius() : Double.POSITIVE_INFINITY;
    }
}
