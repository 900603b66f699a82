/** EQP: quadratic programs with equality constraints. */
@NullMarked
package org.galahad4j.subproblem.eqp;

import org.jspecify.annotations.NullMarked;
