package org.galahad4j.cli.problem;

import java.io.Serializable;
import java.util.List;

/** What keeps a solution short: a bound on its norm, or a penalty. */
public sealed interface Restraint extends Serializable {
    /** The numbers that define it, in the order of GALAHAD's arguments. */
    List<Double> parameters();

    /** What is added to the objective at this norm. */
    double penalty(double norm);

    /** The multiplier that goes with a solution, given {@code pull}, which is -x'g for the rest of the gradient. */
    double multiplier(double norm, double pull);

    /** Adds the conditions on the norm itself. */
    default void check(double norm, Assessment assessment) {}

    /**
     * The norm is at most the radius.
     *
     * @param equality whether it must be the radius
     */
    record TrustRegion(double radius, boolean equality) implements Restraint {
        public TrustRegion(double radius) {
            this(radius, false);
        }

        @Override
        public List<Double> parameters() {
            return List.of(radius);
        }

        @Override
        public double penalty(double norm) {
            return 0;
        }

        /** A multiplier of the wrong sign, or inside the region, is replaced by 0 and so shows in the gradient. */
        @Override
        public double multiplier(double norm, double pull) {
            double fitted = norm < radius * (1 - Residual.CLOSE) ? 0 : pull / norm / norm;
            return equality ? fitted : Math.max(0, fitted);
        }

        @Override
        public void check(double norm, Assessment assessment) {
            double excess = norm / radius - 1;
            assessment.check(new Residual(
                    "violation of radius", equality ? Math.abs(excess) : Math.max(0, excess), Residual.CLOSE));
        }
    }

    /** The objective gains weight / power times the norm to that power. */
    record Regularisation(double power, double weight) implements Restraint {
        @Override
        public List<Double> parameters() {
            return List.of(power, weight);
        }

        @Override
        public double penalty(double norm) {
            return weight == 0 ? 0 : weight / power * Math.pow(norm, power);
        }

        @Override
        public double multiplier(double norm, double pull) {
            return weight * Math.pow(norm, power - 2);
        }
    }

    static Restraint none() {
        return new Regularisation(2, 0);
    }
}
