/** Standard unconstrained test problems, with exact derivatives. */
@NullMarked
package org.galahad4j.nonlinear.problems;

import org.jspecify.annotations.NullMarked;
