package org.galahad4j.methods.regularisation;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.galahad4j.kernel.Vectors;

/**
 * The change slope α + curvature α² / 2 + (weight / 6) (‖s + αd‖³ − ‖s‖³) in a model along a direction d of norm one.
 *
 * <p>Tangents to the norm give a piecewise cubic that lies below it. Adding a tangent at that cubic's least point
 * leads to the global minimizer, and does so in finitely many steps if the norm is polyhedral.
 */
final class NormLine {
    /** The decrease is found to this relative accuracy. */
    private static final double ACCURACY = 1e-10;

    /** A smooth norm needs about 20. */
    private static final int MOST_TANGENTS = 60;

    /** A value of the change, or a bound on it, at a step length. */
    record Sample(double alpha, double change) {
        Sample lower(Sample other) {
            return other.change < change ? other : this;
        }
    }

    private record Tangent(double alpha, double intercept, double rate) {}

    private record Span(Tangent left, Tangent right, Sample least) {}

    private final StepNorm norm;
    private final double[] s;
    private final double[] d;
    private final double slope;
    private final double curvature;
    private final double weight;
    private final double length;
    private final double[] point;
    private final double[] subgradient;

    NormLine(StepNorm norm, double[] s, double[] d, double slope, double curvature, double weight) {
        this.norm = norm;
        this.s = s;
        this.d = d;
        this.slope = slope;
        this.curvature = curvature;
        this.weight = weight;
        length = norm.of(s);
        point = new double[s.length];
        subgradient = new double[s.length];
    }

    /** The least change for α ≥ 0. */
    Sample minimize() {
        // Beyond 4 ‖s‖ the cubic term exceeds weight α³ / 15, half of which outweighs each of the others from here on.
        double far = Math.max(4 * length, Math.max(Math.sqrt(30 * Math.abs(slope) / weight), -15 * curvature / weight));
        PriorityQueue<Span> spans = new PriorityQueue<>(Comparator.comparingDouble(span -> span.least.change));
        spans.add(span(tangentAt(0), tangentAt(far)));
        Sample best = new Sample(0, 0);
        for (int k = 0; k < MOST_TANGENTS; k++) {
            Span span = spans.remove();
            Tangent middle = tangentAt(span.least.alpha);
            best = best.lower(below(middle, middle.alpha));
            if (!(span.least.change < best.change * (1 + ACCURACY))
                    || middle.alpha == span.left.alpha
                    || middle.alpha == span.right.alpha) {
                break;
            }
            spans.add(span(span.left, middle));
            spans.add(span(middle, span.right));
        }
        return best;
    }

    private Tangent tangentAt(double alpha) {
        Vectors.combine(1, s, alpha, d, point);
        norm.dual().align(point, subgradient);
        return new Tangent(alpha, Vectors.dot(subgradient, s), Vectors.dot(subgradient, d));
    }

    private Span span(Tangent left, Tangent right) {
        double crossing = right.rate > left.rate
                ? Math.clamp((left.intercept - right.intercept) / (right.rate - left.rate), left.alpha, right.alpha)
                : left.alpha;
        return new Span(left, right, least(left, left.alpha, crossing).lower(least(right, crossing, right.alpha)));
    }

    /** The least value on an interval of the cubic that a tangent gives. */
    private Sample least(Tangent tangent, double from, double to) {
        double k = tangent.rate;
        double a = 0.5 * weight * k * k * k;
        double b = curvature + weight * k * k * tangent.intercept;
        double c = slope + 0.5 * weight * k * tangent.intercept * tangent.intercept;
        double root = Math.sqrt(b * b - 4 * a * c);
        double stationary = b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
        Sample ends = below(tangent, from).lower(below(tangent, to));
        return stationary > from && stationary < to ? ends.lower(below(tangent, stationary)) : ends;
    }

    private Sample below(Tangent tangent, double alpha) {
        double rise = (tangent.intercept - length) + tangent.rate * alpha;
        double cubes = rise * (3 * length * (length + rise) + rise * rise);
        return new Sample(alpha, alpha * (slope + 0.5 * curvature * alpha) + weight / 6 * cubes);
    }
}
