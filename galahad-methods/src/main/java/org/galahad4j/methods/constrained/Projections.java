package org.galahad4j.methods.constrained;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;

/** What the projection onto a convex set tells about a gradient. */
final class Projections {
    /** The relative accuracy of the criticality. */
    private static final double ACCURACY = 1e-6;

    /** The ball grows beyond radius 1 to this share of x, so that rounding does not swallow it. */
    private static final double RESOLUTION = 1e-6;

    /** The projected path is followed by this factor at a time. */
    private static final double STRIDE = 16;

    /** Further along the path than this, the gradient's rounding errors steer it. */
    private static final double FURTHEST = 1e16;

    private Projections() {}

    /** The step from x to the projection of x + s. Entries that the projection leaves alone are not rounded. */
    static double[] feasibleStep(ConvexSet set, double[] x, double[] s) {
        double[] end = new double[x.length];
        Vectors.combine(1, x, 1, s, end);
        double[] projected = end.clone();
        set.project(projected);
        Arrays.setAll(end, j -> projected[j] == end[j] ? s[j] : projected[j] - x[j]);
        return end;
    }

    /**
     * The most that v'd falls over feasible steps d of length at most 1. Each point d of the projected path, at time t,
     * proves the upper bound -v'd + (‖d‖ - ‖d‖²) / t, which is attained where ‖d‖ = 1 or the path ends.
     */
    static double criticality(ConvexSet set, double[] x, double[] v) {
        double norm = Vectors.norm(v);
        double radius = Math.max(1, RESOLUTION * Vectors.maxNorm(x));
        double bound = norm;
        double low = 1;
        double high = Double.POSITIVE_INFINITY;
        double reach = 1;
        double[] s = new double[x.length];
        while (norm > 0 && reach < FURTHEST && high - low > ACCURACY * low) {
            Vectors.scale(-reach * radius / norm, v, s);
            double[] d = feasibleStep(set, x, s);
            double length = Vectors.norm(d) / radius;
            double fall = -Vectors.dot(v, d) / radius;
            double slack = length * (1 - length) * norm / reach;
            bound = Math.min(bound, fall + slack);
            if (Math.abs(slack) <= ACCURACY * fall || fall + slack <= Math.ulp(norm)) {
                break;
            }
            low = length < 1 ? reach : low;
            high = length < 1 ? high : reach;
            reach = Math.min(STRIDE * low, (low + high) / 2);
        }
        return Math.max(bound, 0);
    }
}
