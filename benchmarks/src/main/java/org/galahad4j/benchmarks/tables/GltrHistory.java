package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.gltr.GltrResult;

/** The errors of GLTR after each iteration, for a diagonal matrix, a unit gradient and radius 1. */
final class GltrHistory {
    /** The rounding error that a bound is allowed. */
    private static final double ROUNDING = 1e-13;

    /** The errors in the multiplier, the objective and the step, and the residual; or bounds on them. */
    record Errors(double multiplier, double objective, double step, double residual) {
        boolean within(Errors bound) {
            return Math.abs(multiplier) <= bound.multiplier + ROUNDING
                    && Math.abs(objective) <= bound.objective + ROUNDING
                    && step <= bound.step + ROUNDING
                    && residual <= bound.residual + ROUNDING;
        }
    }

    final double multiplier;
    final double objective;
    final double rate;
    private final double[] a;
    private final double[] g;
    private final double largest;
    private final double condition;
    private final List<Errors> errors;

    GltrHistory(double[] a, double[] g, int dimensions) {
        this.a = a;
        this.g = g;
        double pole = -Arrays.stream(a).min().orElseThrow();
        double low = pole;
        double high = pole + 1;
        while (Math.nextUp(low) < high) {
            double middle = (low + high) / 2;
            if (sum(i -> Math.pow(g[i] / (a[i] + middle), 2)) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double root = high;
        multiplier = root;
        objective = -(sum(i -> g[i] * g[i] / (a[i] + root)) + root) / 2;
        largest = Arrays.stream(a).max().orElseThrow() + root;
        condition = largest / (root - pole);
        rate = (Math.sqrt(condition) - 1) / (Math.sqrt(condition) + 1);
        errors = IntStream.rangeClosed(1, dimensions).mapToObj(this::measure).toList();
    }

    Errors errors(int dimension) {
        return errors.get(dimension - 1);
    }

    Errors bounds(int dimension) {
        double power = Math.pow(rate, dimension);
        double eta = largest * largest / (1 + largest * largest);
        double onMultiplier = (4 * eta + 16 * largest * eta) * power * power;
        double onStep = 4 * Math.sqrt(condition) * power;
        return new Errors(onMultiplier, 8 * largest * power * power, onStep, onMultiplier + largest * onStep);
    }

    boolean keepsBounds() {
        return IntStream.rangeClosed(1, errors.size()).allMatch(k -> errors(k).within(bounds(k)));
    }

    /** The least dimension at which an error is below a level, or 0 if there is none. */
    int reaches(ToDoubleFunction<Errors> error, double level) {
        return IntStream.rangeClosed(1, errors.size())
                .filter(k -> error.applyAsDouble(errors(k)) < level)
                .findFirst()
                .orElse(0);
    }

    private Errors measure(int dimension) {
        GltrControl control = new GltrControl();
        control.itmax = dimension;
        control.stopRelative = 0;
        control.stopAbsolute = 0;
        GltrResult result = Gltr.solve((v, product) -> Arrays.setAll(product, i -> a[i] * v[i]), null, g, 1, control);
        double[] s = result.x();
        double lambda = result.inform().multiplier;
        return new Errors(
                multiplier - lambda,
                sum(i -> s[i] * (g[i] + a[i] * s[i] / 2)) - objective,
                Math.sqrt(sum(i -> Math.pow(s[i] + g[i] / (a[i] + multiplier), 2))),
                Math.sqrt(sum(i -> Math.pow((a[i] + lambda) * s[i] + g[i], 2))));
    }

    private double sum(IntToDoubleFunction term) {
        return IntStream.range(0, a.length).mapToDouble(term).sum();
    }
}
