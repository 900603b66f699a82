/** The quadratic model, its norms and subproblem solvers, and the step rules of ARC, TRU and CAT. */
@NullMarked
package org.galahad4j.nonlinear.quadratic;

import org.jspecify.annotations.NullMarked;
