package org.galahad4j.cli.problem;

import java.util.Locale;

/**
 * How far an answer is from one optimality condition.
 *
 * @param limit the most that counts as right, or NaN if checking would have cost too much
 */
public record Residual(String name, double value, double limit) {
    /** The packages stop at about 1e-8 in norms of their own. This leaves room for the difference. */
    static final double STATIONARY = 1e-5;

    /** For norms and objectives, which converge faster than gradients. */
    static final double CLOSE = 1e-6;

    /** For linear constraints, which are met by factorizations. */
    static final double FEASIBLE = 1e-8;

    /** A factorization is to be backward stable, but for some growth in its factors. */
    static final double STABLE = 1e-10;

    /** Cancellation in a sum leaves this fraction of its terms, however good the answer. */
    static final double ROUNDING = 1e-13;

    /** An error relative to a scale; no error is none, even on no scale. */
    static Residual relative(String name, double error, double scale, double limit) {
        return new Residual(name, error == 0 ? 0 : error / scale, limit);
    }

    /** As {@link #relative}, for an error in a sum whose terms have the size {@code terms} and may cancel. */
    static Residual ofSum(String name, double error, double scale, double terms, double limit) {
        return relative(name, error, scale + ROUNDING / limit * terms, limit);
    }

    static Residual unchecked(String name) {
        return new Residual(name, Double.NaN, Double.NaN);
    }

    public boolean isChecked() {
        return !Double.isNaN(limit);
    }

    /** The value, to two digits unless it is a count. */
    public String text() {
        if (!isChecked()) {
            return "not checked";
        }
        return value == (int) value ? Integer.toString((int) value) : String.format(Locale.ROOT, "%.1e", value);
    }

    public boolean holds() {
        return !isChecked() || value <= limit;
    }
}
