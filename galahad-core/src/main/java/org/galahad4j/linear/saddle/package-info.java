/** What FDC, SBLS and EQP share: saddle-point matrices, their factors and refined solves. Not exported. */
@NullMarked
package org.galahad4j.linear.saddle;

import org.jspecify.annotations.NullMarked;
