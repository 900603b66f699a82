/** What the preconditioners share: triangular factors and incomplete Cholesky. Not exported. */
@NullMarked
package org.galahad4j.precondition.support;

import org.jspecify.annotations.NullMarked;
