/** Published methods that GALAHAD does not have, on the outer loop of ARC and TRU. */
@NullMarked
package org.galahad4j.methods;

import org.jspecify.annotations.NullMarked;
