package org.galahad4j.nonlinear.problems;

import java.util.List;
import java.util.OptionalDouble;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Problem;

/** A published test function with its usual starting point. It never changes, so threads may share it. */
public final class StandardProblem {
    static final double UNKNOWN = Double.NaN;

    private final String name;
    private final double[] start;
    private final double optimum;
    private final SumOfTerms function;
    private final SymmetricPattern pattern;

    StandardProblem(String name, double[] start, double optimum, Terms... terms) {
        this.name = name;
        this.start = start;
        this.optimum = optimum;
        function = new SumOfTerms(start.length, List.of(terms));
        pattern = function.pattern();
    }

    /** The name, in lower case with hyphens. */
    public String name() {
        return name;
    }

    /** The number of unknowns. */
    public int size() {
        return start.length;
    }

    /** A copy of the starting point. */
    public double[] start() {
        return start.clone();
    }

    /** The least value of the function, to about six digits, where it is known. There may be higher local minima. */
    public OptionalDouble optimalValue() {
        return Double.isNaN(optimum) ? OptionalDouble.empty() : OptionalDouble.of(optimum);
    }

    /** The function with its gradient, Hessian and Hessian products. */
    public Problem problem() {
        return Problem.of(this::value, this::gradient)
                .withHessian(pattern, this::hessian)
                .withHessianProduct(this::hessianProduct);
    }

    /** The function at {@code x}. */
    public double value(double[] x) {
        return function.value(vector("x", x));
    }

    /** Overwrites {@code gradient} with the gradient at {@code x}. */
    public void gradient(double[] x, double[] gradient) {
        function.gradient(vector("x", x), null, vector("gradient", gradient));
    }

    /** The lower triangle of the Hessian, by columns. */
    public SymmetricPattern hessianPattern() {
        return pattern;
    }

    /** Overwrites {@code values} with the Hessian at {@code x}, on {@link #hessianPattern}. */
    public void hessian(double[] x, double[] values) {
        function.hessian(pattern, vector("x", x), null, Require.length("values", values, pattern.valueCount()));
    }

    /** Overwrites {@code result} with the Hessian at {@code x} times {@code vector}. */
    public void hessianProduct(double[] x, double[] vector, double[] result) {
        function.gradient(vector("x", x), vector("vector", vector), vector("result", result));
    }

    /** Overwrites {@code values} with the Hessian's derivative at {@code x} along {@code direction}, on its pattern. */
    public void thirdDerivative(double[] x, double[] direction, double[] values) {
        function.hessian(
                pattern,
                vector("x", x),
                vector("direction", direction),
                Require.length("values", values, pattern.valueCount()));
    }

    private double[] vector(String argument, double[] vector) {
        return Require.length(argument, vector, size());
    }

    @Override
    public String toString() {
        return name + " (n = " + size() + ")";
    }
}
