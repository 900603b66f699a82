package org.galahad4j.subproblem.lanczos;

/**
 * The curvature of H along the conjugate directions, up to the first along which it is not positive. Each component is
 * the largest double if there is no direction.
 *
 * @param pivot the last pivot of the Lanczos tridiagonal
 * @param last p'Hp / p'Mp for the last direction
 * @param least the least such quotient
 */
public record Curvature(double pivot, double last, double least) {
    static Curvature of(Tridiagonal matrix) {
        double pivot = Double.MAX_VALUE;
        double last = Double.MAX_VALUE;
        double least = Double.MAX_VALUE;
        double squaredLength = 0;
        for (int j = 0; j < matrix.order && pivot > 0; j++) {
            squaredLength = 1 + matrix.ratio(j) * matrix.ratio(j) * squaredLength;
            pivot = matrix.eliminate(j, 0);
            last = pivot / squaredLength;
            least = Math.min(least, last);
        }
        return new Curvature(pivot, last, least);
    }
}
