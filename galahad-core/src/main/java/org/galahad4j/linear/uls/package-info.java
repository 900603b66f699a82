/** ULS: sparse LU factorization of any matrix, with its rank. */
@NullMarked
package org.galahad4j.linear.uls;

import org.jspecify.annotations.NullMarked;
