/** The comparison of ARC, TRU and CAT on the standard problems. */
@NullMarked
package org.galahad4j.benchmarks.minimizers;

import org.jspecify.annotations.NullMarked;
