/** IR: iterative refinement of a solution from SLS. */
@NullMarked
package org.galahad4j.linear.ir;

import org.jspecify.annotations.NullMarked;
