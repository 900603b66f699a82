package org.galahad4j.nonlinear.ugo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The points evaluated so far, from left to right, and the best of them. */
final class Samples {
    private final NavigableMap<Double, Sample> byPlace = new TreeMap<>();
    private @Nullable Sample best;
    private double highest = Double.NEGATIVE_INFINITY;

    void add(Sample sample) {
        byPlace.put(key(sample.x()), sample);
        if (sample.isDefined()) {
            highest = Math.max(highest, sample.f());
            best = best == null || isBetter(sample, best) ? sample : best;
        }
    }

    /** A map tells the two zeros apart. */
    private static double key(double x) {
        return x + 0.0;
    }

    /** Close to a minimizer the values differ only by rounding, and the slopes still tell the nearer point. */
    private static boolean isBetter(Sample sample, Sample other) {
        boolean tied = Math.abs(sample.f() - other.f()) <= Math.min(sample.rounding(), other.rounding());
        return tied ? Math.abs(sample.g()) < Math.abs(other.g()) : sample.f() < other.f();
    }

    /** Null while the function was nowhere defined. */
    @Nullable
    Sample best() {
        return best;
    }

    /** How much the function is known to vary. */
    double range() {
        return best == null ? 0 : highest - best.f();
    }

    boolean contains(double x) {
        return byPlace.containsKey(key(x));
    }

    /** The interval into which the function falls from a sample, or null if that lies outside the domain. */
    @Nullable
    Interval downhillFrom(Sample sample) {
        boolean rightwards = sample.g() < 0;
        Map.Entry<Double, Sample> next =
                rightwards ? byPlace.higherEntry(key(sample.x())) : byPlace.lowerEntry(key(sample.x()));
        if (next == null) {
            return null;
        }
        return rightwards ? new Interval(sample, next.getValue()) : new Interval(next.getValue(), sample);
    }

    /** The second derivative at a sample, or else its mean on the way to the nearer neighbour; NaN if neither. */
    double curvatureAt(Sample sample) {
        if (Double.isFinite(sample.h())) {
            return sample.h();
        }
        Interval nearest = null;
        for (Interval interval : intervals()) {
            boolean touches = interval.left().equals(sample) || interval.right().equals(sample);
            if (touches && interval.isDefined() && (nearest == null || interval.length() < nearest.length())) {
                nearest = interval;
            }
        }
        return nearest == null ? Double.NaN : nearest.meanCurvature();
    }

    List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>(byPlace.size());
        Sample previous = null;
        for (Sample sample : byPlace.values()) {
            if (previous != null) {
                intervals.add(new Interval(previous, sample));
            }
            previous = sample;
        }
        return intervals;
    }
}
