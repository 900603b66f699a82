/** Constrained problems with known optima, for the tests and the tables. */
@NullMarked
package org.galahad4j.methods.problems;

import org.jspecify.annotations.NullMarked;
