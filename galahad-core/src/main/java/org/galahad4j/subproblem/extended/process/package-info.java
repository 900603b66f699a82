/** The extended Krylov process behind TREK and NREK. Not exported. */
@NullMarked
package org.galahad4j.subproblem.extended.process;

import org.jspecify.annotations.NullMarked;
