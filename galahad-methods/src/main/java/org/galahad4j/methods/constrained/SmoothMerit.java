package org.galahad4j.methods.constrained;

import java.util.List;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Problem;

/** The caller's own function, whose Hessian stays sparse if its values are given. */
class SmoothMerit extends CubicMerit {
    private final Problem problem;
    private final Evaluator evaluator;
    private final Evaluator.Tally tally;

    SmoothMerit(Problem problem, ConvexSet set, int n, Evaluator.Tally tally) {
        super(
                Require.present("problem", problem).hessian().isPresent()
                        ? problem.hessianPattern().orElseThrow()
                        : Evaluator.densePattern(n),
                set);
        this.problem = problem;
        this.tally = tally;
        evaluator = new Evaluator(problem, List.of(), n, tally);
    }

    @Override
    public final double value(double[] x) {
        return evaluator.values(x).f();
    }

    @Override
    public final void gradient(double[] x, double[] gradient) {
        Vectors.copy(evaluator.linearize(x).g(), gradient);
    }

    @Override
    final void hessian(double[] x, double[] values) {
        if (problem.hessian().isPresent()) {
            tally.hessians++;
            problem.hessian().orElseThrow().evaluate(x, values);
        } else {
            evaluator.addHessians(x, 1, new double[0], values);
        }
    }
}
