/** Runs another GALAHAD library in a process of its own, and decides which answer is right. */
@NullMarked
package org.galahad4j.cli.compare;

import org.jspecify.annotations.NullMarked;
