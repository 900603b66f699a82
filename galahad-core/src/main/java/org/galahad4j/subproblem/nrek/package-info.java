/** NREK solves the regularised subproblem in an extended Krylov space, from one factorization. */
@NullMarked
package org.galahad4j.subproblem.nrek;

import org.jspecify.annotations.NullMarked;
