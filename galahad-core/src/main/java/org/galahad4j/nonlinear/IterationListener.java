package org.galahad4j.nonlinear;

/** Watches a minimizer, and may stop it. */
@FunctionalInterface
public interface IterationListener {
    /** Hears of each iteration, accepted or not. Returning false ends the run with {@code STOPPED_BY_USER}. */
    boolean proceed(Iteration iteration);
}
