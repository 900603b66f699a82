/** Fill-reducing and bandwidth-reducing orderings. Not exported. */
@NullMarked
package org.galahad4j.ordering;

import org.jspecify.annotations.NullMarked;
