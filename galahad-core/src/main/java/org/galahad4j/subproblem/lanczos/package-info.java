/** The Lanczos and Golub-Kahan processes, and the search over their subspaces that five packages share. */
@NullMarked
package org.galahad4j.subproblem.lanczos;

import org.jspecify.annotations.NullMarked;
