/** Argument checks, printing, clocks and text parsing for the solvers. Not exported. */
@NullMarked
package org.galahad4j.foundation.support;

import org.jspecify.annotations.NullMarked;
