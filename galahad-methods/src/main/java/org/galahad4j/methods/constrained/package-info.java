/**
 * Methods for constraints, for fitting in a norm and for several objectives. Every function, be it a constraint, a
 * residual or an objective, is a {@link org.galahad4j.nonlinear.Problem}.
 */
@NullMarked
package org.galahad4j.methods.constrained;

import org.jspecify.annotations.NullMarked;
