/** TRU: unconstrained minimization by a trust-region method. */
@NullMarked
package org.galahad4j.nonlinear.tru;

import org.jspecify.annotations.NullMarked;
