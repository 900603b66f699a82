package org.galahad4j.nonlinear.ugo;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/** A value with two derivatives, so that a test function is written once and differentiated by the chain rule. */
record Jet(double f, double g, double h) {
    static DoubleFunction<UgoValues> function(UnaryOperator<Jet> formula) {
        return x -> {
            Jet result = formula.apply(new Jet(x, 1, 0));
            return new UgoValues(result.f, result.g, result.h);
        };
    }

    Jet plus(double constant) {
        return new Jet(f + constant, g, h);
    }

    Jet plus(Jet other) {
        return new Jet(f + other.f, g + other.g, h + other.h);
    }

    Jet times(double factor) {
        return new Jet(factor * f, factor * g, factor * h);
    }

    Jet times(Jet other) {
        return new Jet(f * other.f, g * other.f + f * other.g, h * other.f + 2 * g * other.g + f * other.h);
    }

    Jet sin() {
        return chain(Math.sin(f), Math.cos(f), -Math.sin(f));
    }

    Jet cos() {
        return chain(Math.cos(f), -Math.sin(f), -Math.cos(f));
    }

    Jet exp() {
        return chain(Math.exp(f), Math.exp(f), Math.exp(f));
    }

    Jet log() {
        return chain(Math.log(f), 1 / f, -1 / (f * f));
    }

    Jet pow(double p) {
        return chain(Math.pow(f, p), p * Math.pow(f, p - 1), p * (p - 1) * Math.pow(f, p - 2));
    }

    /** The polynomial with these coefficients, the highest first. */
    Jet polynomial(double... coefficients) {
        Jet sum = new Jet(0, 0, 0);
        for (double coefficient : coefficients) {
            sum = sum.times(this).plus(coefficient);
        }
        return sum;
    }

    private Jet chain(double value, double first, double second) {
        return new Jet(value, first * g, second * g * g + first * h);
    }
}
