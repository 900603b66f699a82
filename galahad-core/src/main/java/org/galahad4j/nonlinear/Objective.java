package org.galahad4j.nonlinear;

/** A function to minimize. */
@FunctionalInterface
public interface Objective {
    /** The value at {@code x}, which must not be changed; NaN if there is none, and a solver then steps back. */
    double value(double[] x);
}
