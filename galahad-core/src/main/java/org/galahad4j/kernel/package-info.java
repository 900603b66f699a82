/** Dense blocks, vectors and worker threads. Not exported. */
@NullMarked
package org.galahad4j.kernel;

import org.jspecify.annotations.NullMarked;
