/** DPS: trust-region and regularised subproblems in a norm that makes them diagonal. */
@NullMarked
package org.galahad4j.subproblem.dps;

import org.jspecify.annotations.NullMarked;
