/** ARC: unconstrained minimization by adaptive cubic regularisation. */
@NullMarked
package org.galahad4j.nonlinear.arc;

import org.jspecify.annotations.NullMarked;
