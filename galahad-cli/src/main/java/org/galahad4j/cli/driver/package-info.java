/** For each package, the calls that solve a problem: in Java, and through the C interface of any GALAHAD. */
@NullMarked
package org.galahad4j.cli.driver;

import org.jspecify.annotations.NullMarked;
