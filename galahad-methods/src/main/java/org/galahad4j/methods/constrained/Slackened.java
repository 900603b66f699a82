package org.galahad4j.methods.constrained;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.galahad4j.methods.piecewise.Linearization;

/** Turns the inequalities into equalities by subtracting slacks, which follow the n unknowns of the problem. */
record Slackened(Functions problem, int n, int equalities) implements Functions {
    /** The unknowns, with the slacks that leave the least violation. */
    double[] extend(double[] x) {
        double[] c = problem.values(x).c();
        return DoubleStream.concat(
                        Arrays.stream(x),
                        Arrays.stream(c, equalities, c.length)
                                .map(value -> Double.isFinite(value) ? Math.max(value, 0) : 0))
                .toArray();
    }

    /** A set for the unknowns, with slacks that are not negative. */
    ConvexSet extend(ConvexSet set) {
        return z -> {
            double[] x = Arrays.copyOf(z, n);
            set.project(x);
            Arrays.setAll(z, j -> j < n ? x[j] : Math.max(z[j], 0));
        };
    }

    @Override
    public Values values(double[] z) {
        Values here = problem.values(Arrays.copyOf(z, n));
        double[] c = here.c().clone();
        for (int i = equalities; i < c.length; i++) {
            c[i] -= z[n + i - equalities];
        }
        return new Values(here.f(), c);
    }

    @Override
    public Linearization linearize(double[] z) {
        Linearization here = problem.linearize(Arrays.copyOf(z, n));
        double[][] jacobian = new double[here.c().length][];
        Arrays.setAll(jacobian, i -> Arrays.copyOf(here.jacobian()[i], z.length));
        for (int i = equalities; i < jacobian.length; i++) {
            jacobian[i][n + i - equalities] = -1;
        }
        return new Linearization(
                here.f(), Arrays.copyOf(here.g(), z.length), values(z).c(), jacobian);
    }

    @Override
    public void addHessians(double[] z, double ofObjective, double[] weights, double[] triangle) {
        problem.addHessians(Arrays.copyOf(z, n), ofObjective, weights, triangle);
    }
}
