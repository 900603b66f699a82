package org.galahad4j.nonlinear;

/** A symmetric matrix that depends on a point and is known by its products: a Hessian, or a preconditioner. */
@FunctionalInterface
public interface PointOperator {
    /**
     * Overwrites {@code result} with the matrix at {@code x} times {@code vector}. An entry that is NaN or infinite says
     * that there is no product.
     */
    void multiply(double[] x, double[] vector, double[] result);
}
