/** L2RT: the regularised Euclidean norm of a linear residual. */
@NullMarked
package org.galahad4j.subproblem.l2rt;

import org.jspecify.annotations.NullMarked;
