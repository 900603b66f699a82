package org.galahad4j.nonlinear.ugo;

/**
 * The lowest function that matches the values and slopes at both ends of an interval while its second derivative stays
 * within {@code spread} of {@code centre}. It is three parabolas: the outer two bend down as far as they may, and the
 * middle one bends up. See Lera and Sergeyev, SIAM J. Optimization 23 (2013) 508-529, where the centre is zero.
 */
record Envelope(Interval interval, double centre, double spread) {
    /** A point and the envelope's value there. */
    record Lowest(double x, double value) {}

    double leastCurvature() {
        return centre - spread;
    }

    /** The least value, and where it is. At least one end must be defined. */
    Lowest lowest() {
        Sample left = interval.left();
        Sample right = interval.right();
        if (!interval.isDefined()) {
            return left.isDefined() ? lowestFrom(left, interval.length()) : lowestFrom(right, -interval.length());
        }
        double length = interval.length();
        // The slopes fix the width of the middle parabola, and the values its place.
        double share = spread > 0 ? (interval.meanCurvature() - leastCurvature()) / (2 * spread) : 0;
        double width = Math.clamp(Double.isNaN(share) ? 0.5 : share, 0, 1) * length;
        double offset = interval.skew() == 0 ? 0 : interval.skew() * length / (4 * spread * (width / length));
        double start = Math.min(Math.max((length - width) / 2 + offset, 0), length - width);
        Sample joint = step(left, start, leastCurvature());
        Lowest outer = lower(lowestFrom(left, start), lowestFrom(right, start + width - length));
        return lower(outer, lowestOfParabola(joint, width, centre + spread));
    }

    private Lowest lowestFrom(Sample end, double reach) {
        return lowestOfParabola(end, reach, leastCurvature());
    }

    /** The least value of the parabola through {@code from}, up to the signed distance {@code reach}. */
    private static Lowest lowestOfParabola(Sample from, double reach, double curvature) {
        double vertex = -from.g() / curvature;
        boolean inside = curvature > 0 && vertex / reach > 0 && vertex / reach < 1;
        Sample other = step(from, inside ? vertex : reach, curvature);
        return lower(new Lowest(from.x(), from.f()), new Lowest(other.x(), other.f()));
    }

    private static Sample step(Sample from, double distance, double curvature) {
        double slope = from.g() + curvature * distance;
        return new Sample(from.x() + distance, from.f() + (from.g() + slope) / 2 * distance, slope, curvature);
    }

    /** A value that overflowed to NaN bounds nothing, so it is the lower. */
    private static Lowest lower(Lowest first, Lowest second) {
        return first.value <= second.value || Double.isNaN(first.value) ? first : second;
    }
}
