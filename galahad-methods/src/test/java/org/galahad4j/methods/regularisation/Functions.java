package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.Problem;

/** Functions whose derivatives of every order, and their Lipschitz constants, are known. */
final class Functions {
    /** The derivative of this order of a function of one unknown. */
    interface Term {
        double derivative(int order, double t);
    }

    static final Term COSINE = (order, t) -> Math.cos(t + order * Math.PI / 2);

    private Functions() {}

    /** The sum of one term in each unknown. */
    static Problem separable(Term term, int n) {
        return Problem.of(
                        x -> Arrays.stream(x).map(t -> term.derivative(0, t)).sum(),
                        (x, g) -> Arrays.setAll(g, i -> term.derivative(1, x[i])))
                .withHessian(SymmetricPattern.diagonal(n), (x, h) -> Arrays.setAll(h, i -> term.derivative(2, x[i])));
    }

    static HigherDerivative higher(Term term, int order) {
        return (x, s, w) -> Arrays.setAll(w, i -> term.derivative(order, x[i]) * Math.pow(s[i], order - 2));
    }

    /** The polynomial with these coefficients, the constant first. */
    static Term polynomial(double... coefficients) {
        return (order, t) -> {
            double sum = 0;
            for (int k = coefficients.length - 1; k >= order; k--) {
                sum = sum * t + coefficients[k] * factorial(k) / factorial(k - order);
            }
            return sum;
        };
    }

    static double factorial(int k) {
        return k <= 1 ? 1 : k * factorial(k - 1);
    }

    static double[] gradient(Problem problem, double[] x) {
        double[] g = new double[x.length];
        problem.gradient().evaluate(x, g);
        return g;
    }

    static double[][] hessian(Problem problem, double[] x) {
        return matrix(problem, values -> problem.hessian().orElseThrow().evaluate(x, values));
    }

    static double[][] matrix(Problem problem, Consumer<double[]> evaluation) {
        SymmetricPattern pattern = problem.hessianPattern().orElseThrow();
        double[] values = new double[pattern.valueCount()];
        evaluation.accept(values);
        return pattern.withValues(values).toArray();
    }

    /** A listener that checks every iteration. */
    static IterationListener each(Consumer<Iteration> check) {
        return iteration -> {
            check.accept(iteration);
            return true;
        };
    }
}
