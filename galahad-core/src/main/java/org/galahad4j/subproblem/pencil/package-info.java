/** The solver behind TRS and RQS, which factorizes H + λM for a few λ. */
@NullMarked
package org.galahad4j.subproblem.pencil;

import org.jspecify.annotations.NullMarked;
