package org.galahad4j.subproblem.secular;

import org.galahad4j.foundation.support.Require;

/** The constraint ‖x‖ ≤ radius or, for the equality problem, ‖x‖ = radius. */
public record TrustRegion(double radius, boolean equality) implements SecularEquation {
    public TrustRegion {
        Require.positive("radius", radius);
    }

    @Override
    public double targetNorm(double multiplier) {
        return radius;
    }

    @Override
    public double leastMultiplier() {
        return equality ? Double.NEGATIVE_INFINITY : 0;
    }

    @Override
    public boolean fixesMultiplier() {
        return false;
    }

    @Override
    public double penalty(double norm) {
        return 0;
    }

    @Override
    public double stepForPole(double residue, double gap, double multiplier) {
        return Math.max(0, residue / radius - gap);
    }
}
