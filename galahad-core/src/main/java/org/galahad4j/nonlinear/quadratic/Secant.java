package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.matrix.LinearOperator;

/** A stand-in for the Hessian that learns from the gradients along the way. */
interface Secant extends LinearOperator {
    /** Takes in a step s and the change y that it made in the gradient. The arrays are not kept. */
    void update(double[] s, double[] y);
}
