/** RQS: the regularised quadratic subproblem, solved by factorizations. */
@NullMarked
package org.galahad4j.subproblem.rqs;

import org.jspecify.annotations.NullMarked;
