/** FDC: finds dependent linear constraints. */
@NullMarked
package org.galahad4j.linear.fdc;

import org.jspecify.annotations.NullMarked;
