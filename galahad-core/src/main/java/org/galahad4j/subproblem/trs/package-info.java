/** TRS: the trust-region subproblem, solved by factorizations. */
@NullMarked
package org.galahad4j.subproblem.trs;

import org.jspecify.annotations.NullMarked;
