/** Whole solves, timed beside other libraries. */
@NullMarked
package org.galahad4j.benchmarks.race;

import org.jspecify.annotations.NullMarked;
