/** TREK solves the trust-region subproblem in an extended Krylov space, from one factorization. */
@NullMarked
package org.galahad4j.subproblem.trek;

import org.jspecify.annotations.NullMarked;
