/** The {@code galahad} command: its options and its reports. */
@NullMarked
package org.galahad4j.cli;

import org.jspecify.annotations.NullMarked;
