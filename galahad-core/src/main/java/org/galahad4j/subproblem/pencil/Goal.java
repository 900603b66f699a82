package org.galahad4j.subproblem.pencil;

import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * What a solve is to reach.
 *
 * @param accuracy the relative error that the norm of x may have
 * @param preferNewton whether a definite H makes the Newton step the answer, whatever the equation says
 */
public record Goal(SecularEquation equation, double accuracy, boolean preferNewton) {
    /** No norm is computed more accurately. */
    private static final double BEST_ACCURACY = 0x1p-50;

    /** A looser tolerance would accept x = 0. */
    private static final double WORST_ACCURACY = 0.5;

    public Goal {
        accuracy = Math.clamp(accuracy, BEST_ACCURACY, WORST_ACCURACY);
    }
}
