package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Model;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.factorized.Change;
import org.galahad4j.subproblem.rqs.Rqs;
import org.galahad4j.subproblem.rqs.RqsInform;

/** What tells one method from another: its function, its model, its stopping test, and its say in the step rule. */
abstract class RegularisedModel implements Model, AutoCloseable {
    final RegularisationInform inform;
    private final Problem problem;
    private final Rqs rqs = Rqs.initialize();

    RegularisedModel(Problem problem, RegularisationInform inform) {
        this.problem = Require.present("problem", problem);
        this.inform = inform;
        // After a rejected step, RQS then starts from the factors that it has.
        rqs.control().newH = Change.NONE;
    }

    final double value(double[] x) {
        return problem.objective().value(x);
    }

    void gradient(double[] x, double[] gradient) {
        problem.gradient().evaluate(x, gradient);
    }

    double criticality(Point point) {
        return Vectors.norm(point.gradient);
    }

    /** The denominator of the ratio. */
    double predictedDecrease(Step step) {
        return step.decrease;
    }

    /** The least weight that the model allows at its point. */
    double leastWeight() {
        return 0;
    }

    /** Overwrites s with a global minimizer of c's + s'Hs / 2 + (weight / power) ‖s‖^power. */
    final RqsInform minimizeQuadratic(double[] c, SymmetricMatrix h, double power, double weight, double[] s) {
        Failure.unlessSuccess(
                rqs.solveProblem(power, weight, 0, c, h, s), Status.SUBPROBLEM_FAILED, "minimizing the model");
        return rqs.information();
    }

    static boolean isFinite(double[] vector) {
        return Double.isFinite(Vectors.maxNorm(vector));
    }

    @Override
    public final void close() {
        rqs.close();
    }
}
