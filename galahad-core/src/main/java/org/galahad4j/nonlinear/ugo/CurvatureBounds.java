package org.galahad4j.nonlinear.ugo;

import java.util.List;

/**
 * Bounds the second derivative on each interval: by a given or estimated Lipschitz constant of the first derivative,
 * or, where that is tighter, by its mean and an estimated Lipschitz constant of the second.
 */
final class CurvatureBounds {
    /** On an interval shorter than this share of the domain, a local estimate looks only at the neighbours. */
    static final double FINE_SHARE = 1.0 / 32;

    /** Second derivatives at the samples show more of the true curvature, so less has to be added. */
    private static final double RELIABILITY_WITH_CURVATURES = 1.2;

    private static final double RELIABILITY_WITHOUT = 2;

    private final UgoControl control;
    private final List<Interval> intervals;
    private final double fineLength;
    private final double reliability;
    private final Evidence curvatures;
    private final Evidence rates;

    CurvatureBounds(List<Interval> intervals, double width, UgoControl control) {
        this.control = control;
        this.intervals = intervals;
        fineLength = FINE_SHARE * width;
        double usual = control.secondDerivativeAvailable ? RELIABILITY_WITH_CURVATURES : RELIABILITY_WITHOUT;
        reliability = control.reliabilityParameter > 0 ? Math.max(1, control.reliabilityParameter) : usual;
        curvatures = new Evidence(intervals.size());
        rates = new Evidence(intervals.size());
        for (int i = 0; i < intervals.size(); i++) {
            Interval interval = intervals.get(i);
            if (interval.isDefined()) {
                // A sharp bend in a tiny interval, as at a kink, says little about the rest of the domain.
                double weight = Math.min(1, interval.length() / fineLength);
                curvatures.add(i, interval.leastCurvature(), weight);
                rates.add(i, interval.leastCurvatureRate(), weight * weight);
            }
        }
    }

    /** Whether the caller has given a constant, and no sample contradicts it by more than rounding could. */
    boolean areGuaranteed() {
        return control.lipschitzEstimateUsed == LipschitzEstimate.GIVEN
                && control.globalLipschitzConstant > 0
                && control.globalLipschitzConstant >= curvatures.weighted * (1 - Math.sqrt(Math.ulp(1.0)));
    }

    Envelope envelope(int i) {
        Interval interval = intervals.get(i);
        if (areGuaranteed()) {
            return new Envelope(interval, 0, Math.max(control.globalLipschitzConstant, curvatures.sizes[i]));
        }
        double aboutZero = boosted(estimate(curvatures, i));
        double aboutMean = boosted(estimate(rates, i) * interval.length() / 2);
        return interval.isDefined() && aboutMean < aboutZero
                ? new Envelope(interval, interval.meanCurvature(), aboutMean)
                : new Envelope(interval, 0, aboutZero);
    }

    private double boosted(double estimate) {
        return reliability * Math.max(estimate, control.lipschitzLowerBound);
    }

    private double estimate(Evidence evidence, int i) {
        if (control.lipschitzEstimateUsed == LipschitzEstimate.GLOBAL) {
            return evidence.largest;
        }
        return Math.max(evidence.near(i), intervals.get(i).length() > fineLength ? evidence.weighted : 0);
    }

    /** The sizes that one derivative is known to reach in the intervals. */
    private static final class Evidence {
        final double[] sizes;
        double largest;
        double weighted;

        Evidence(int count) {
            sizes = new double[count];
        }

        void add(int i, double size, double weight) {
            sizes[i] = size;
            largest = Math.max(largest, size);
            weighted = Math.max(weighted, weight * size);
        }

        double near(int i) {
            return Math.max(sizes[i], Math.max(sizes[Math.max(i - 1, 0)], sizes[Math.min(i + 1, sizes.length - 1)]));
        }
    }
}
