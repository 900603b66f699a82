package org.galahad4j.linear.saddle;

/** How many eigenvalues of a symmetric matrix have each sign. */
public record Inertia(int positive, int negative, int zero) {}
