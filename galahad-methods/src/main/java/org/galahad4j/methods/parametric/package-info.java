/** The trust-region subproblem as a parametric eigenvalue problem. */
@NullMarked
package org.galahad4j.methods.parametric;

import org.jspecify.annotations.NullMarked;
