package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.nonlinear.Problem;

/** What a caller can say about the Hessian. */
public enum SecondDerivatives {
    MATRIX,
    PRODUCTS,
    NONE;

    public static SecondDerivatives of(Problem problem, boolean preferMatrix) {
        boolean products = problem.hessianProduct().isPresent();
        if (problem.hessian().isPresent() && (preferMatrix || !products)) {
            return MATRIX;
        }
        return products ? PRODUCTS : NONE;
    }
}
