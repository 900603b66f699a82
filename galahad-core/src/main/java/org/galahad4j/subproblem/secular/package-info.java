/** The secular equation that trust-region and regularised subproblems share, and its solution for a diagonal matrix. */
@NullMarked
package org.galahad4j.subproblem.secular;

import org.jspecify.annotations.NullMarked;
