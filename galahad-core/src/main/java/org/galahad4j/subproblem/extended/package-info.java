/** The options and the report that TREK and NREK have in common. */
@NullMarked
package org.galahad4j.subproblem.extended;

import org.jspecify.annotations.NullMarked;
