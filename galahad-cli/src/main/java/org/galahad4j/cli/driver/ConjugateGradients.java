package org.galahad4j.cli.driver;

import org.galahad4j.cli.problem.Answer;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;

/** Puts a preconditioner to use. The number of iterations is the measure of its quality. */
final class ConjugateGradients {
    private static final double REDUCTION = 1e-8;

    private ConjugateGradients() {}

    static Answer solve(LinearOperator a, LinearOperator inversePreconditioner, double[] b) {
        int n = b.length;
        double[] x = new double[n];
        double[] r = b.clone();
        double[] z = new double[n];
        double[] direction = new double[n];
        double[] product = new double[n];
        double enough = REDUCTION * Vectors.norm(b);
        double previous = Double.POSITIVE_INFINITY;
        int iterations = 0;
        for (; Vectors.norm(r) > enough; iterations++) {
            if (iterations == Driver.iterationLimit(n)) {
                return Answer.of(Status.ITERATION_LIMIT.code()).with(x, Double.NaN, iterations);
            }
            inversePreconditioner.multiply(r, z);
            double rz = Vectors.dot(r, z);
            Vectors.combine(1, z, rz / previous, direction, direction);
            a.multiply(direction, product);
            double step = rz / Vectors.dot(direction, product);
            if (!(rz > 0 && Double.isFinite(step))) {
                return breakdown(rz).with(x, Double.NaN, iterations);
            }
            Vectors.addScaled(step, direction, x);
            Vectors.addScaled(-step, product, r);
            previous = rz;
        }
        return Answer.of(Status.SUCCESS.code()).with(x, Double.NaN, iterations);
    }

    private static Answer breakdown(double rz) {
        return rz > 0
                ? Answer.of(Status.WRONG_INERTIA.code())
                        .because("conjugate gradients met a direction without curvature")
                : Answer.of(Status.BAD_PRECONDITIONER.code());
    }
}
