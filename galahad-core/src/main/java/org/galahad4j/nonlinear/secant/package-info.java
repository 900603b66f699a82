/** The options and reports of the secant models: limited-memory (LMS), dense (SEC) and sparse (SHA). */
@NullMarked
package org.galahad4j.nonlinear.secant;

import org.jspecify.annotations.NullMarked;
