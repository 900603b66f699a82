package org.galahad4j.kernel;

/**
 * A 2 by 2 pivot, with entries divided by its off-diagonal one so that its determinant cannot overflow.
 *
 * @param first the first diagonal entry over the coupling
 * @param second the second diagonal entry over the coupling
 * @param coupling the off-diagonal entry, which is not zero
 */
public record PivotBlock(double first, double second, double coupling) {
    public static PivotBlock of(double first, double coupling, double second) {
        return new PivotBlock(first / coupling, second / coupling, coupling);
    }

    /** The determinant over the square of the coupling. */
    public double scaledDeterminant() {
        return Math.fma(first, second, -1);
    }

    /** The off-diagonal entry of the inverse, negated. The diagonal ones are this times second, and times first. */
    public double inverseScale() {
        return 1 / (scaledDeterminant() * coupling);
    }

    public int negativeEigenvalues() {
        if (scaledDeterminant() < 0) {
            return 1;
        }
        return (first < 0) == (coupling < 0) ? 0 : 2;
    }
}
