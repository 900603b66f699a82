package org.galahad4j.subproblem.pencil;

import org.galahad4j.subproblem.factorized.FactorizedControl;

/** What is known about the multiplier, and the safeguards that turn an estimate into the next one to try. */
final class Bracket {
    /** A step away from a failure is this many times the last; the factor is squared while failures go on. */
    private static final double FIRST_GROWTH = 4;

    /** With nothing else to go by, the share of the doubtful interval that the first such step is grown from. */
    static final double BLIND_SHARE = 1.0 / 16;

    private final FactorizedControl control;
    private final double least;

    /** The size of the eigenvalues and of the multiplier. */
    private final double scale;

    private double lower;
    private double upper = Double.POSITIVE_INFINITY;
    private double pole;
    private double safe;
    private double margin;
    private double growth = FIRST_GROWTH;

    Bracket(SpectrumBounds bounds, double least, double scale, FactorizedControl control) {
        this.control = control;
        this.least = least;
        this.scale = scale;
        pole = bounds.below;
        lower = bounds.below;
        safe = bounds.above;
    }

    /** The multiplier is not below this. */
    double lower() {
        return Math.max(lower, least);
    }

    double upper() {
        return upper;
    }

    /** H + λM is not definite up to here. */
    double pole() {
        return pole;
    }

    /** H + λM is semidefinite from here on. */
    double safe() {
        return safe;
    }

    /** Whether an estimate, or the least multiplier if that is more, is clear of all that has been ruled out. */
    boolean admits(double estimate, double clearance) {
        return Math.max(estimate, least) > lower + clearance;
    }

    void raisePole(double bound) {
        pole = Math.max(pole, bound);
        lower = Math.max(lower, pole);
    }

    /** Records a multiplier that made H + λM definite, and whether its x was too long or too short. */
    void recordDefinite(double multiplier, boolean tooLong) {
        safe = Math.min(safe, multiplier);
        lower = tooLong ? Math.max(lower, multiplier) : lower;
        upper = tooLong ? upper : multiplier;
        growth = FIRST_GROWTH;
    }

    /** The first multiplier to try; the estimate may be minus infinity. */
    double first(double estimate) {
        double start = Math.max(estimate, lower());
        if (start == Double.NEGATIVE_INFINITY) {
            return next(Math.min(safe, scale) + BLIND_SHARE * scale, scale);
        }
        double doubtful = safe > start ? Math.min(safe - start, scale) : 0;
        double step = Math.max(BLIND_SHARE * doubtful, SpectrumBounds.ROUNDING * scale);
        return next(estimate, admits(estimate, 0) ? step : FIRST_GROWTH * step);
    }

    /** Records a multiplier that did not make H + λM definite, and returns the next to try. */
    double afterFailure(double multiplier) {
        raisePole(multiplier);
        double step = margin * growth;
        growth *= growth;
        return next(Double.NEGATIVE_INFINITY, step);
    }

    /**
     * The estimate if it lies in the bracket, and otherwise a point up to {@code step} above its lower end. Should
     * that fail, the next step is grown from this one.
     */
    double next(double estimate, double step) {
        margin = step;
        double trial = Math.max(estimate, least);
        if (!(trial > lower && trial < upper)) {
            double from = lower();
            margin = Math.min(margin, (upper - from) / 2);
            if (safe >= from) {
                margin = Math.min(margin, safe - from + SpectrumBounds.ROUNDING * scale);
            }
            margin = Math.max(margin, Math.ulp(from));
            trial = from + margin;
        }
        double wanted = Math.clamp(trial, control.lower, control.upper);
        return Math.min(wanted > lower && wanted >= least && wanted < upper ? wanted : trial, upper);
    }
}
