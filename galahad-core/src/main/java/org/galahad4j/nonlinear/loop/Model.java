package org.galahad4j.nonlinear.loop;

import org.galahad4j.nonlinear.Request;

/**
 * A local model of the objective, with the solver of its subproblem.
 *
 * <p>A model that calls lambdas implements only {@link #moveTo} and {@link #step}. One that serves reverse
 * communication may leave either unfinished, and says so through {@link #pending}.
 */
public interface Model {
    /**
     * Builds the model at the start, or at a point that is about to be accepted. If a derivative cannot be evaluated,
     * it calls {@link Point#fail} and stays where it was. It is not called at a point that ends the run.
     */
    void moveTo(Point point);

    /** Finds a step from the point of the last successful move, for this radius or weight. */
    void step(Point from, double size, Step step);

    /** Whether a critical point ends the run at once. If not, it does so when the step there {@link #certifies} it. */
    default boolean stopsAtFirstOrder() {
        return true;
    }

    /** Whether a step from a critical point shows that there is no negative curvature to follow. */
    default boolean certifies(Step step) {
        return true;
    }

    /** Undoes the rounding by which a trial point may have left the feasible set. */
    default void project(double[] x) {}

    /** What the caller must supply before the last move or step can go on. */
    default Request pending() {
        return Request.DONE;
    }

    /** Goes on, now that the caller has supplied it. */
    default void resume() {}
}
