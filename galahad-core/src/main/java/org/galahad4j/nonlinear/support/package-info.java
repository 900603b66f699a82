/** What the minimizers share. Not exported. */
@NullMarked
package org.galahad4j.nonlinear.support;

import org.jspecify.annotations.NullMarked;
