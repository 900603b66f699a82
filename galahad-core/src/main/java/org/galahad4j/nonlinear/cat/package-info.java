/** CAT: unconstrained minimization by the consistently adaptive trust-region method. */
@NullMarked
package org.galahad4j.nonlinear.cat;

import org.jspecify.annotations.NullMarked;
