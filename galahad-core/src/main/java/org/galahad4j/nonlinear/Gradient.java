package org.galahad4j.nonlinear;

/** The first derivatives of an {@link Objective}. */
@FunctionalInterface
public interface Gradient {
    /** Overwrites {@code gradient}. An entry that is NaN or infinite says that there is no gradient at {@code x}. */
    void evaluate(double[] x, double[] gradient);
}
