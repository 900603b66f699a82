package org.galahad4j.matrix;

/** A matrix known by its products with vectors. */
@FunctionalInterface
public interface LinearOperator {
    /** Overwrites {@code result} with the product of this matrix and {@code vector}, which is another array. */
    void multiply(double[] vector, double[] result);
}
