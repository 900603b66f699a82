package org.galahad4j.nonlinear;

/** The second derivatives of an {@link Objective}, on a pattern that is given beside them. */
@FunctionalInterface
public interface Hessian {
    /**
     * Overwrites {@code values} with the lower triangle, in the order of the pattern's scheme. An entry that is NaN or
     * infinite says that there is no Hessian at {@code x}.
     */
    void evaluate(double[] x, double[] values);
}
