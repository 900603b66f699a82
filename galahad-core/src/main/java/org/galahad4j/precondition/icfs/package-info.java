/** ICFS: incomplete Cholesky factorization with limited memory. */
@NullMarked
package org.galahad4j.precondition.icfs;

import org.jspecify.annotations.NullMarked;
