package org.galahad4j.methods.constrained;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.nonlinear.Problem;
import org.jspecify.annotations.Nullable;

/** Calls the caller's functions, and never twice in a row at one point. */
final class Evaluator implements Functions {
    static final Problem ZERO = Problem.of(_ -> 0, (_, gradient) -> Arrays.fill(gradient, 0));

    /** The Jacobian and the subproblems are dense, and cost the cube of this. */
    private static final int MOST_LINES = 2000;

    /** The step of a forward difference that balances truncation and rounding. */
    private static final double DIFFERENCE = Math.sqrt(Math.ulp(1.0));

    /** The points at which values, gradients and Hessians were asked for. */
    static final class Tally {
        int values;
        int gradients;
        int hessians;
    }

    private final Problem objective;
    private final List<Problem> rows;
    private final Tally tally;
    private double[] last = {};
    private @Nullable Values values;
    private @Nullable Linearization linearization;

    Evaluator(Problem objective, List<Problem> rows, int n, Tally tally) {
        if (!rows.isEmpty() && (long) n + rows.size() > MOST_LINES) {
            throw new InvalidInputException("there are " + n + " unknowns and " + rows.size()
                    + " functions, but at most " + MOST_LINES + " are allowed together");
        }
        Stream.concat(Stream.of(objective), rows.stream()).forEach(function -> requireOrder(function, n));
        this.objective = objective;
        this.rows = rows;
        this.tally = tally;
    }

    static List<Problem> copyOf(String name, List<Problem> functions) {
        Require.present(name, functions).forEach(function -> Require.present("an entry of " + name, function));
        return List.copyOf(functions);
    }

    static SymmetricPattern densePattern(int n) {
        if (n > MOST_LINES) {
            throw new InvalidInputException(
                    "there are " + n + " unknowns, but a dense Hessian may have at most " + MOST_LINES);
        }
        return SymmetricPattern.dense(n);
    }

    private static void requireOrder(Problem function, int n) {
        int order = function.hessianPattern().map(SymmetricPattern::order).orElse(n);
        if (order != n) {
            throw new InvalidInputException("x has " + n + " entries but a Hessian has order " + order);
        }
    }

    @Override
    public Values values(double[] x) {
        if (values == null || !Arrays.equals(x, last)) {
            tally.values++;
            double[] c = new double[rows.size()];
            Arrays.setAll(c, i -> rows.get(i).objective().value(x));
            values = new Values(
                    Double.isFinite(Vectors.maxNorm(c)) ? objective.objective().value(x) : Double.NaN, c);
            last = x.clone();
            linearization = null;
        }
        return values;
    }

    @Override
    public Linearization linearize(double[] x) {
        Values here = values(x);
        if (linearization == null) {
            tally.gradients++;
            double[][] jacobian = new double[rows.size()][];
            Arrays.setAll(jacobian, i -> gradient(rows.get(i), x));
            linearization = new Linearization(here.f(), gradient(objective, x), here.c(), jacobian);
        }
        return linearization;
    }

    private static double[] gradient(Problem function, double[] x) {
        double[] gradient = new double[x.length];
        function.gradient().evaluate(x, gradient);
        return gradient;
    }

    @Override
    public void addHessians(double[] x, double ofObjective, double[] weights, double[] triangle) {
        tally.hessians++;
        Linearization here = linearize(x);
        addHessian(objective, x, here.g(), ofObjective, triangle);
        for (int i = 0; i < rows.size(); i++) {
            addHessian(rows.get(i), x, here.jacobian()[i], weights[i], triangle);
        }
    }

    private static void addHessian(Problem function, double[] x, double[] gradient, double weight, double[] triangle) {
        if (weight == 0) {
            return;
        }
        double[][] columns =
                function.hessian().isPresent() ? given(function, x) : columnByColumn(function, x, gradient);
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j <= i; j++) {
                triangle[Functions.slot(i, j)] += weight * (columns[i][j] + columns[j][i]) / 2;
            }
        }
    }

    private static double[][] given(Problem function, double[] x) {
        SymmetricPattern pattern = function.hessianPattern().orElseThrow();
        double[] entries = new double[pattern.valueCount()];
        function.hessian().orElseThrow().evaluate(x, entries);
        if (Double.isFinite(Vectors.maxNorm(entries))) {
            return pattern.withValues(entries).toArray();
        }
        double[][] failed = new double[x.length][x.length];
        failed[0][0] = Double.NaN;
        return failed;
    }

    /** From products if the function has them, and otherwise from differences of its gradient. */
    private static double[][] columnByColumn(Problem function, double[] x, double[] gradient) {
        double[][] columns = new double[x.length][x.length];
        for (int j = 0; j < x.length; j++) {
            if (function.hessianProduct().isPresent()) {
                double[] unit = new double[x.length];
                unit[j] = 1;
                function.hessianProduct().orElseThrow().multiply(x, unit, columns[j]);
            } else {
                double[] moved = x.clone();
                moved[j] += DIFFERENCE * Math.max(1, Math.abs(x[j]));
                Vectors.combine(1, gradient(function, moved), -1, gradient, columns[j]);
                Vectors.scale(1 / (moved[j] - x[j]), columns[j], columns[j]);
            }
        }
        return columns;
    }
}
