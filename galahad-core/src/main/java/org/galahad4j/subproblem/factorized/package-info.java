/** The options and reports that TRS, RQS and DPS have in common. */
@NullMarked
package org.galahad4j.subproblem.factorized;

import org.jspecify.annotations.NullMarked;
