/** The requests, options and reports that GLTR, GLRT, LSTR, LSRT and L2RT have in common. */
@NullMarked
package org.galahad4j.subproblem.iterative;

import org.jspecify.annotations.NullMarked;
