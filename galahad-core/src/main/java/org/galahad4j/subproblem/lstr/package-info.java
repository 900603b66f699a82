/** LSTR: linear least squares in a trust region. */
@NullMarked
package org.galahad4j.subproblem.lstr;

import org.jspecify.annotations.NullMarked;
