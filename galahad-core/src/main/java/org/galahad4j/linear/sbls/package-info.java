/** SBLS: saddle-point systems and constraint preconditioners. */
@NullMarked
package org.galahad4j.linear.sbls;

import org.jspecify.annotations.NullMarked;
