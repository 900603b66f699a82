/** The controls of every package by name: for the command line, for specfiles and for the manual. */
@NullMarked
package org.galahad4j.cli.controls;

import org.jspecify.annotations.NullMarked;
