package org.galahad4j.nonlinear.ugo;

/**
 * A function at one point. If {@code f} or {@code g} is not finite, the function counts as undefined there.
 *
 * @param f the value
 * @param g the first derivative
 * @param h the second derivative, or NaN if it is not known
 */
public record UgoValues(double f, double g, double h) {
    /** The answer for a point at which the function cannot be evaluated. */
    public static final UgoValues UNDEFINED = new UgoValues(Double.NaN, Double.NaN);

    /** Values without a second derivative. */
    public UgoValues(double f, double g) {
        this(f, g, Double.NaN);
    }
}
