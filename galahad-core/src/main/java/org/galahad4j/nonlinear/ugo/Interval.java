package org.galahad4j.nonlinear.ugo;

/** The stretch between two neighbouring samples, and what their values say about the function on it. */
record Interval(Sample left, Sample right) {
    double length() {
        return right.x() - left.x();
    }

    boolean isDefined() {
        return left.isDefined() && right.isDefined();
    }

    double at(double fraction) {
        return left.x() + fraction * length();
    }

    /** Whether x would be a new point. */
    boolean surrounds(double x) {
        return x > left.x() && x < right.x();
    }

    /** The end with the smaller slope. */
    Sample flatterEnd() {
        return Math.abs(left.g()) <= Math.abs(right.g()) ? left : right;
    }

    /** The average of the second derivative. */
    double meanCurvature() {
        return (right.g() - left.g()) / length();
    }

    /** How far the ends are from those of a parabola, as a curvature. Rounding errors in f do not count. */
    double skew() {
        double misfit = (left.g() + right.g()) * length() - 2 * (right.f() - left.f());
        double certain = Math.max(0, Math.abs(misfit) - 2 * (left.rounding() + right.rounding()));
        return Math.copySign(certain, misfit) / length() / length();
    }

    /** A size that the second derivative certainly reaches. */
    double leastCurvature() {
        double needed = Math.abs(skew()) + Math.hypot(skew(), meanCurvature());
        return largerKnown(largerKnown(needed, left.h()), right.h());
    }

    /** A size that the third derivative certainly reaches. */
    double leastCurvatureRate() {
        double fromEnds = largerKnown(largerKnown(0, left.h() - meanCurvature()), right.h() - meanCurvature());
        return Math.max(6 * Math.abs(skew()), 2 * fromEnds) / length();
    }

    private static double largerKnown(double size, double candidate) {
        return Double.isFinite(candidate) ? Math.max(size, Math.abs(candidate)) : size;
    }

    /** The minimizer of the cubic that matches both ends, whose slopes must be negative and positive. */
    double cubicMinimizer() {
        double curvature = meanCurvature() - 3 * skew();
        double descent = -left.g() / length();
        return at(2 * descent / (curvature + Math.sqrt(curvature * curvature + 12 * skew() * descent)));
    }
}
