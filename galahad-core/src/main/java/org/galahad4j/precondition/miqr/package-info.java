/** MIQR: multilevel incomplete QR factorization. */
@NullMarked
package org.galahad4j.precondition.miqr;

import org.jspecify.annotations.NullMarked;
