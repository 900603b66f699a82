package org.galahad4j.cli.problem;

import java.util.Arrays;

/** Find the global minimum of a sum of sine waves on an interval. */
public record Sinusoids(double[] amplitudes, double[] frequencies, double[] phases, double lower, double upper)
        implements Problem {
    /** No grid value is below the minimum, and a grid this fine has one below every other local minimum's. */
    private static final int GRID_INTERVALS = 20_000;

    /** The function itself for order 0. Strict arithmetic keeps recorded answers valid on every processor. */
    public double derivative(int order, double x) {
        double sum = 0;
        for (int k = 0; k < amplitudes.length; k++) {
            double angle = frequencies[k] * x + phases[k] + order * Math.PI / 2;
            sum += amplitudes[k] * StrictMath.pow(frequencies[k], order) * StrictMath.sin(angle);
        }
        return sum;
    }

    @Override
    public String size() {
        return amplitudes.length + " sine waves";
    }

    @Override
    public Assessment assess(Answer answer) {
        double x = answer.x()[0];
        double value = derivative(0, x);
        double least = value;
        for (int i = 0; i <= GRID_INTERVALS; i++) {
            least = Math.min(least, derivative(0, lower + (upper - lower) * i / GRID_INTERVALS));
        }
        double height = Arrays.stream(amplitudes).map(Math::abs).sum();
        return new Assessment(value, height)
                .check(new Residual("violation of bounds", Math.max(0, Math.max(lower - x, x - upper)), 0))
                .check(Residual.relative("excess over global minimum", value - least, height, Residual.CLOSE))
                .checkReportedObjective(answer);
    }
}
