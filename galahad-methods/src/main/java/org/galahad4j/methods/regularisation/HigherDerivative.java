package org.galahad4j.methods.regularisation;

/** A derivative of order three or more, as the matrix that is left when it is applied to one direction. */
@FunctionalInterface
public interface HigherDerivative {
    /**
     * For the derivative of order j, overwrites {@code values} with the (j − 2)th derivative of the Hessian at {@code x}
     * along {@code direction}, on the Hessian's pattern. An entry that is NaN or infinite says that there is none.
     */
    void evaluate(double[] x, double[] direction, double[] values);
}
