package org.galahad4j.subproblem.pencil;

/**
 * What a method found, beside x.
 *
 * @param pole a lower bound on minus the leftmost eigenvalue of the pencil
 */
record Outcome(double multiplier, double pole, boolean hardCase) {}
