package org.galahad4j.nonlinear.ugo;

/** A point at which the function was evaluated, with its value f and derivatives g and h. An unknown h is NaN. */
record Sample(double x, double f, double g, double h) {
    /** Evaluating a typical formula loses a few units in the last place. */
    private static final double RELATIVE_ROUNDING = 4 * Math.ulp(1.0);

    boolean isDefined() {
        return Double.isFinite(f) && Double.isFinite(g);
    }

    /** How much of f may be rounding error, that of the argument included. */
    double rounding() {
        return RELATIVE_ROUNDING * (Math.abs(f) + Math.abs(x * g));
    }

    UgoValues values() {
        return new UgoValues(f, g, h);
    }
}
