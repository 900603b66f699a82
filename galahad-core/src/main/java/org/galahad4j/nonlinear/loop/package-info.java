/** The outer loop of every minimizer, and the parts that a method plugs into it. */
@NullMarked
package org.galahad4j.nonlinear.loop;

import org.jspecify.annotations.NullMarked;
