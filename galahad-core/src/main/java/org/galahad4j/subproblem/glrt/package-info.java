/** GLRT: the regularised subproblem from products with the Hessian. */
@NullMarked
package org.galahad4j.subproblem.glrt;

import org.jspecify.annotations.NullMarked;
