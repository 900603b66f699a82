package org.galahad4j.precondition.support;

/**
 * What an incomplete Cholesky factorization keeps. Sizes are those in the Cholesky factor of the scaled matrix.
 *
 * @param fill how many more entries a column of L may have than that of A
 * @param intermediate how many of the next largest entries go to R, which serves the updates and is then discarded
 * @param leastInL smaller entries do not enter L
 * @param leastInR smaller entries do not enter R
 * @param squareR whether the updates include the part of R R' that makes no fill
 * @param leastPivot a pivot of at most this size is a breakdown
 */
public record DropRule(
        int fill, int intermediate, double leastInL, double leastInR, boolean squareR, double leastPivot) {
    /** Lin and Moré's rule, which looks at memory alone. */
    public static DropRule largest(int fill) {
        return new DropRule(Math.max(0, fill), 0, 0, 0, false, 0);
    }
}
