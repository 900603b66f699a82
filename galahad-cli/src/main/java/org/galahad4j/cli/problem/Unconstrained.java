package org.galahad4j.cli.problem;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;

/** Find a local minimizer of a standard function. It must be well scaled, since the gradient is judged as it is. */
public record Unconstrained(String name) implements Problem {
    public StandardProblem function() {
        return StandardProblems.named(name);
    }

    public double[] gradient(double[] x) {
        double[] gradient = new double[x.length];
        function().gradient(x, gradient);
        return gradient;
    }

    public SymmetricMatrix hessian(double[] x) {
        StandardProblem function = function();
        double[] values = new double[function.hessianPattern().valueCount()];
        function.hessian(x, values);
        return function.hessianPattern().withValues(values);
    }

    @Override
    public String size() {
        return name + " has " + function().size() + " variables";
    }

    @Override
    public Assessment assess(Answer answer) {
        StandardProblem function = function();
        double[] x = answer.x();
        SymmetricMatrix h = hessian(x);
        return new Assessment(function.value(x), Math.abs(function.value(function.start())))
                .check(new Residual("stationarity", Vectors.norm(gradient(x)), Residual.STATIONARY))
                .check(new NullSpace(x.length, null).negativeCurvature(h, 0, h))
                .checkReportedObjective(answer);
    }
}
