package org.galahad4j.methods.problems;

import java.util.function.Function;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Problem;

/** A value with its first and second derivatives, so that a problem can be written as its formula. */
public final class Jet {
    private final double value;
    private final double[] gradient;
    private final double[] triangle;

    private Jet(double value, int n) {
        this.value = value;
        gradient = new double[n];
        triangle = new double[n * (n + 1) / 2];
    }

    /** The function of n unknowns that a formula defines. They are numbered from 1, as in print. */
    public static Problem problem(int n, Function<Jet[], Jet> formula) {
        Function<double[], Jet> at = x -> {
            Jet[] unknowns = new Jet[n + 1];
            for (int j = 0; j < n; j++) {
                unknowns[j + 1] = new Jet(x[j], n);
                unknowns[j + 1].gradient[j] = 1;
            }
            return formula.apply(unknowns);
        };
        return Problem.of(x -> at.apply(x).value, (x, g) -> Vectors.copy(at.apply(x).gradient, g))
                .withHessian(SymmetricPattern.dense(n), (x, h) -> Vectors.copy(at.apply(x).triangle, h));
    }

    public Jet plus(double constant) {
        return chain(value + constant, 1, 0);
    }

    public Jet plus(Jet other) {
        return combine(value + other.value, 1, other, 1, 0);
    }

    public Jet minus(Jet other) {
        return plus(other.times(-1));
    }

    public Jet times(double factor) {
        return chain(factor * value, factor, 0);
    }

    public Jet times(Jet other) {
        return combine(value * other.value, other.value, other, value, 1);
    }

    public Jet pow(int p) {
        return chain(Math.pow(value, p), p * Math.pow(value, p - 1), p * (p - 1) * Math.pow(value, p - 2));
    }

    public Jet log() {
        return chain(Math.log(value), 1 / value, -1 / (value * value));
    }

    public Jet exp() {
        double exp = Math.exp(value);
        return chain(exp, exp, exp);
    }

    private Jet chain(double result, double first, double second) {
        return combine(result, first, this, 0, second / 2);
    }

    /** A function of this and another jet, given its two first derivatives and its mixed second one. */
    private Jet combine(double result, double byThis, Jet other, double byOther, double mixed) {
        Jet jet = new Jet(result, gradient.length);
        Vectors.combine(byThis, gradient, byOther, other.gradient, jet.gradient);
        Vectors.combine(byThis, triangle, byOther, other.triangle, jet.triangle);
        int slot = 0;
        for (int i = 0; i < gradient.length; i++) {
            for (int j = 0; j <= i; j++) {
                jet.triangle[slot++] += mixed * (gradient[i] * other.gradient[j] + gradient[j] * other.gradient[i]);
            }
        }
        return jet;
    }
}
