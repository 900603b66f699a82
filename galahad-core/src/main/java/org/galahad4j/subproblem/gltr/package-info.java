/** GLTR: the trust-region subproblem from products with the Hessian. */
@NullMarked
package org.galahad4j.subproblem.gltr;

import org.jspecify.annotations.NullMarked;
