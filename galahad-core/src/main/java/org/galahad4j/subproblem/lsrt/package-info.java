/** LSRT: regularised linear least squares. */
@NullMarked
package org.galahad4j.subproblem.lsrt;

import org.jspecify.annotations.NullMarked;
