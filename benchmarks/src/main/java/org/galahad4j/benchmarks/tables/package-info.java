/** Our figures beside the published ones, or beside the proved bounds. */
@NullMarked
package org.galahad4j.benchmarks.tables;

import org.jspecify.annotations.NullMarked;
