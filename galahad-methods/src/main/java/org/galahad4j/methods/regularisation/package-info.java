/** Adaptive regularisation with differences, with derivatives of high order, and in other norms. */
@NullMarked
package org.galahad4j.methods.regularisation;

import org.jspecify.annotations.NullMarked;
