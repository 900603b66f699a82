/** SLS: direct solution of sparse symmetric linear systems. */
@NullMarked
package org.galahad4j.linear.sls;

import org.jspecify.annotations.NullMarked;
