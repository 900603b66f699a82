/** What the minimizers of smooth functions share: problems, options, reports and listeners. */
@NullMarked
package org.galahad4j.nonlinear;

import org.jspecify.annotations.NullMarked;
