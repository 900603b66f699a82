/** What every solver shares: statuses, controls, specfiles and the lifecycle. */
@NullMarked
package org.galahad4j.foundation;

import org.jspecify.annotations.NullMarked;
