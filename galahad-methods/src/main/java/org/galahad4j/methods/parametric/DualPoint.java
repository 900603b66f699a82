package org.galahad4j.methods.parametric;

/**
 * The least eigenpair of the matrix [t, c' / radius; c / radius, H] for one value of t.
 *
 * @param eigenvalue the least eigenvalue, from above
 * @param first the size of the unit eigenvector's first entry
 * @param error a bound on the eigenvalue's error
 */
public record DualPoint(double t, double eigenvalue, double first, double error) {
    /** The concave dual function k(t). Its maximum, times radius² / 2, is the least objective on the sphere. */
    public double value() {
        return 2 * eigenvalue - t;
    }

    /** The derivative of that function. */
    public double slope() {
        return 2 * first * first - 1;
    }

    /** A function of t that has the slope's root but is more nearly linear. */
    double psi() {
        return Math.sqrt(2) - 1 / first;
    }
}
