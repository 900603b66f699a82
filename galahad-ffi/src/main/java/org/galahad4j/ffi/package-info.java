/** The Java side of the C library: one dispatcher, one binder of structs, and one adapter a package. */
@NullMarked
package org.galahad4j.ffi;

import org.jspecify.annotations.NullMarked;
