/** UGO finds the global minimum of a smooth function of one variable on an interval. */
@NullMarked
package org.galahad4j.nonlinear.ugo;

import org.jspecify.annotations.NullMarked;
