package org.galahad4j.methods.parametric;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encloses the maximizer of the dual function, and proposes the next parameter. */
final class Bracket {
    /** Beyond a cubic, the oldest points spoil an interpolant more than they help it. */
    private static final int MOST_NODES = 4;

    /** An eigenvector with a smaller first entry is nearly one of H, and says little about ψ near its root. */
    private static final double LEAST_FIRST_ENTRY = 0.01;

    private final List<DualPoint> points = new ArrayList<>();
    private @Nullable DualPoint rising;
    private @Nullable DualPoint falling;
    private double lower;
    private double upper;
    private double highest = Double.NEGATIVE_INFINITY;
    private double flattest = Double.POSITIVE_INFINITY;

    /** Whether the last point halved neither the bracket nor the least slope. */
    private boolean slow;

    Bracket(double lower, double upper) {
        this.lower = lower;
        this.upper = upper;
    }

    List<DualPoint> points() {
        return List.copyOf(points);
    }

    void add(DualPoint point) {
        double width = upper - lower;
        points.add(point);
        if (point.slope() > 0) {
            rising = point;
            lower = point.t();
        } else {
            falling = point;
            upper = point.t();
        }
        highest = Math.max(highest, point.value() - 2 * point.error());
        lower = cut(rising, lower);
        upper = cut(falling, upper);
        slow = upper - lower > width / 2 && Math.abs(point.slope()) > flattest / 2;
        flattest = Math.min(flattest, Math.abs(point.slope()));
    }

    /** The maximizer lies where a tangent is above the highest value. Half of that cut allows for the slope's error. */
    private double cut(@Nullable DualPoint point, double end) {
        return point == null
                ? end
                : inside(point.t() + 0.5 * Math.max(0, highest - point.value()) / point.slope(), end);
    }

    /** The next parameter, given an upper bound on the dual function. Each rule that applies overrides the last. */
    double propose(double ceiling) {
        double t = lower + (upper - lower) / 2;
        if (points.isEmpty() || slow) {
            return t;
        }
        DualPoint last = points.getLast();
        t = inside(last.t() + ((ceiling + highest) / 2 - last.value()) / last.slope(), t);
        if (rising != null && falling != null) {
            double rise = falling.value() - rising.value() - falling.slope() * (falling.t() - rising.t());
            t = inside(rising.t() + rise / (rising.slope() - falling.slope()), t);
        }
        return inside(rootOfPsi(), t);
    }

    /** Interpolates t as a polynomial in ψ by Neville's scheme; only a line may extrapolate. */
    private double rootOfPsi() {
        List<DualPoint> nodes = points.reversed().stream()
                .filter(point -> point.first() > LEAST_FIRST_ENTRY)
                .limit(rising != null && falling != null ? MOST_NODES : 2)
                .toList();
        double[] t = nodes.stream().mapToDouble(DualPoint::t).toArray();
        for (int degree = 1; degree < t.length; degree++) {
            for (int i = 0; i + degree < t.length; i++) {
                double psi = nodes.get(i).psi();
                t[i] += (t[i + 1] - t[i]) * psi / (psi - nodes.get(i + degree).psi());
            }
        }
        return t.length < 2 || points.getLast().first() <= LEAST_FIRST_ENTRY ? Double.NaN : t[0];
    }

    private double inside(double candidate, double otherwise) {
        return candidate > lower && candidate < upper ? candidate : otherwise;
    }
}
