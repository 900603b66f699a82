/** Storage schemes, the one compressed form behind them, operators and matrix files. */
@NullMarked
package org.galahad4j.matrix;

import org.jspecify.annotations.NullMarked;
