package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.tru.TrustRegionControl;

/** What the rules of TRU and CAT share: the limits on the radius. */
abstract class TrustRegionRule implements WideningRule {
    /** A model stays far from overflow within this radius, even if the caller sets no limit. */
    private static final double LARGEST = 1e100;

    private final TrustRegionControl limits;

    TrustRegionRule(TrustRegionControl control) {
        OptionChecks.require(!Double.isNaN(control.initialRadius), "initial_radius", control.initialRadius, "a number");
        OptionChecks.require(control.maximumRadius > 0, "maximum_radius", control.maximumRadius, "positive");
        OptionChecks.require(control.radiusIncrease >= 1, "radius_increase", control.radiusIncrease, "at least 1");
        OptionChecks.require(
                control.radiusReduce > 0 && control.radiusReduce < 1,
                "radius_reduce",
                control.radiusReduce,
                "between 0 and 1");
        limits = control;
    }

    /** The first radius if none is given. One that is not positive and finite stands for 1. */
    abstract double automaticRadius(Point start);

    /** The radius, or the largest allowed. */
    final double capped(double radius) {
        return Math.min(radius, Math.min(limits.maximumRadius, LARGEST));
    }

    @Override
    public final String sizeName() {
        return "radius";
    }

    @Override
    public final double initialSize(Point start) {
        if (limits.initialRadius > 0) {
            return capped(limits.initialRadius);
        }
        double automatic = automaticRadius(start);
        return capped(automatic > 0 && Double.isFinite(automatic) ? automatic : 1);
    }

    @Override
    public final double widened(double radius, double stretch) {
        return capped(stretch * radius);
    }
}
