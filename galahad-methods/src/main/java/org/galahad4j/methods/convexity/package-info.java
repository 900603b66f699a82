/** The weight that makes a regularised cubic polynomial SoS-convex. */
@NullMarked
package org.galahad4j.methods.convexity;

import org.jspecify.annotations.NullMarked;
