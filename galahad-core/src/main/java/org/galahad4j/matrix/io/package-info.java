/** Matrices and vectors in files: Matrix Market, Harwell- and Rutherford-Boeing, and plain columns of numbers. */
@NullMarked
package org.galahad4j.matrix.io;

import org.jspecify.annotations.NullMarked;
