package org.galahad4j.methods.constrained;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.problems.Jet;
import org.galahad4j.nonlinear.Iteration;
import org.galahad4j.nonlinear.Minimizer;
import org.galahad4j.nonlinear.Problem;

/** Problems and independent measures for the tests. */
final class Fixtures {
    /** The residuals of Rosenbrock's function, which vanish at (1, 1). */
    static final List<Problem> VALLEY =
            List.of(Jet.problem(2, x -> x[2].minus(x[1].pow(2)).times(10)), Jet.problem(2, x -> x[1].plus(-1)));

    private Fixtures() {}

    static double value(Problem function, double[] x) {
        return function.objective().value(x);
    }

    static double[] gradient(Problem function, double[] x) {
        double[] gradient = new double[x.length];
        function.gradient().evaluate(x, gradient);
        return gradient;
    }

    /** ‖∇f - J'y‖. */
    static double dualResidual(ConstrainedProblem problem, double[] x, List<Double> y) {
        double[] residual = gradient(problem.objective(), x);
        for (int i = 0; i < y.size(); i++) {
            Vectors.addScaled(-y.get(i), gradient(problem.constraints().get(i), x), residual);
        }
        return Vectors.norm(residual);
    }

    /** Calls a check at every iteration, and returns a list of the iterations' numbers. */
    static List<Integer> watch(Minimizer<?, ?> solver, Consumer<Iteration> check) {
        List<Integer> seen = new ArrayList<>();
        solver.setListener(iteration -> {
            check.accept(iteration);
            seen.add(iteration.number());
            return true;
        });
        return seen;
    }
}
