/** BSC: builds the Schur complement A D A'. */
@NullMarked
package org.galahad4j.linear.bsc;

import org.jspecify.annotations.NullMarked;
