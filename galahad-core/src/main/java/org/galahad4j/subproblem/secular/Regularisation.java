package org.galahad4j.subproblem.secular;

import org.galahad4j.foundation.support.Require;

/** The term (weight / power) ‖x‖^power, whose multiplier is weight ‖x‖^(power − 2). */
public record Regularisation(double weight, double power) implements SecularEquation {
    /** Newton's method starts within a small factor of the root, so this is never reached. */
    private static final int MAX_NEWTON_STEPS = 60;

    /** Convergence is quadratic: a relative change below this leaves an error below the rounding unit. */
    private static final double SETTLED = 1e-9;

    public Regularisation {
        Require.atLeast("weight", weight, 0);
        Require.atLeast("power", power, 2);
    }

    /** The multiplier of a solution that has this norm. */
    public double multiplierAt(double norm) {
        return weight == 0 ? 0 : weight * Math.pow(norm, power - 2);
    }

    @Override
    public double targetNorm(double multiplier) {
        return Math.pow(multiplier / weight, 1 / (power - 2));
    }

    @Override
    public double leastMultiplier() {
        return power == 2 ? weight : 0;
    }

    @Override
    public boolean fixesMultiplier() {
        return power == 2 || weight == 0;
    }

    @Override
    public double penalty(double norm) {
        return multiplierAt(norm) * norm * norm / power;
    }

    /** In logarithms the equation is convex in log δ, so Newton's method falls to the root from an upper bound. */
    @Override
    public double stepForPole(double residue, double gap, double multiplier) {
        if (residue == 0 || fixesMultiplier()) {
            return 0;
        }
        double exponent = power - 2;
        double step = Math.pow(weight, 1 / (power - 1)) * Math.pow(residue, exponent / (power - 1));
        step = Math.min(step, multiplierAt(residue / gap) - multiplier);
        step = Math.min(step, residue / targetNorm(multiplier) - gap);
        for (int i = 0; i < MAX_NEWTON_STEPS && step > 0; i++) {
            double excess = logRatio(multiplier + step, weight) - exponent * logRatio(residue, gap + step);
            double change = excess / (step / (multiplier + step) + exponent * step / (gap + step));
            if (!(change > 0)) {
                break;
            }
            step *= Math.exp(-change);
            if (change < SETTLED) {
                break;
            }
        }
        return Math.max(0, step);
    }

    private static double logRatio(double a, double b) {
        double ratio = a / b;
        return ratio >= Double.MIN_NORMAL && ratio <= Double.MAX_VALUE ? Math.log(ratio) : Math.log(a) - Math.log(b);
    }
}
