/** The convex subproblems of composite minimization: a linear term plus a norm of linearized functions. */
@NullMarked
package org.galahad4j.methods.piecewise;

import org.jspecify.annotations.NullMarked;
