package org.galahad4j.methods.parametric;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;

/** Multiplies by H within a budget, and learns its norm on the way. */
final class Products implements LinearOperator {
    private final LinearOperator hessian;
    private final int limit;
    private int count;
    private double norm;

    Products(LinearOperator hessian, int limit, double knownNorm) {
        this.hessian = hessian;
        this.limit = limit;
        norm = knownNorm;
    }

    @Override
    public void multiply(double[] vector, double[] result) {
        if (count >= limit) {
            throw new Failure(Status.ITERATION_LIMIT, "the limit of " + limit + " products was reached");
        }
        count++;
        hessian.multiply(vector, result);
        double length = Vectors.norm(result);
        if (!Double.isFinite(length)) {
            throw new Failure(Status.EVALUATION_FAILED, "a product with H is not finite");
        }
        norm = length > 0 ? Math.max(norm, length / Vectors.norm(vector)) : norm;
    }

    int count() {
        return count;
    }

    /** A lower bound on the norm of H. */
    double norm() {
        return norm;
    }
}
