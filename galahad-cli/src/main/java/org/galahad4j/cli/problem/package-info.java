/** The problems that the command solves. Each judges an answer by its optimality conditions, whoever gave it. */
@NullMarked
package org.galahad4j.cli.problem;

import org.jspecify.annotations.NullMarked;
