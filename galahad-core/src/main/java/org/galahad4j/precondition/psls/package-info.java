/** PSLS: positive-definite preconditioners for any symmetric matrix. */
@NullMarked
package org.galahad4j.precondition.psls;

import org.jspecify.annotations.NullMarked;
