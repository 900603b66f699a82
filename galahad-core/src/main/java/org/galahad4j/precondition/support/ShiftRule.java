package org.galahad4j.precondition.support;

/**
 * How the diagonal of the scaled matrix is shifted until an incomplete Cholesky factorization exists.
 *
 * @param first the shift to try first
 * @param least the shift to try when zero has failed
 * @param growth multiplies the shift after a breakdown
 * @param reduction divides the least shift when that has worked
 * @param reductions how many times it may be divided
 */
public record ShiftRule(double first, double least, double growth, double reduction, int reductions) {
    private static final double USUAL_LEAST = 1e-3;

    /** The rule of Lin and Moré's ICFS, with an estimate of the shift that is used if it is positive. */
    public static ShiftRule doubling(double estimate) {
        return new ShiftRule(0, estimate > 0 ? estimate : USUAL_LEAST, 2, 512, 2);
    }
}
