package org.galahad4j.cli.driver;

import org.galahad4j.cli.problem.Algebra;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.LinearOperator;

/** Puts a preconditioner to use. The number of iterations is the measure of its quality. */
abstract class ConjugateGradients {
    private static final double REDUCTION = 1e-8;

    /** The residual of the equations. */
    final double[] r;

    private ConjugateGradients(double[] rightHandSide) {
        r = rightHandSide;
    }

    /** Returns d'Kd for the matrix K of the equations, and prepares a step along d. */
    abstract double curvature(double[] d);

    /** Updates the residual for that step. */
    abstract void advance(double step);

    /** Solves A x = b. */
    static Answer solve(LinearOperator a, LinearOperator inversePreconditioner, double[] b) {
        double[] product = new double[b.length];
        return new ConjugateGradients(b.clone()) {
            @Override
            double curvature(double[] d) {
                a.multiply(d, product);
                return Vectors.dot(d, product);
            }

            @Override
            void advance(double step) {
                Vectors.addScaled(-step, product, r);
            }
        }.iterate(inversePreconditioner);
    }

    /** Solves A'A x = A'b by CGLS, which recurs b - Ax and so loses less to rounding than products with A'A would. */
    static Answer leastSquares(GeneralMatrix a, LinearOperator inversePreconditioner, double[] b) {
        double[] misfit = b.clone();
        double[] product = new double[b.length];
        return new ConjugateGradients(Algebra.transposeTimes(a, b)) {
            @Override
            double curvature(double[] d) {
                a.multiply(d, product);
                return Vectors.dot(product, product);
            }

            @Override
            void advance(double step) {
                Vectors.addScaled(-step, product, misfit);
                a.multiplyTranspose(misfit, r);
            }
        }.iterate(inversePreconditioner);
    }

    final Answer iterate(LinearOperator inversePreconditioner) {
        double[] x = new double[r.length];
        double[] z = new double[r.length];
        double[] d = new double[r.length];
        double enough = REDUCTION * Vectors.norm(r);
        double previous = Double.POSITIVE_INFINITY;
        int iterations = 0;
        for (; Vectors.norm(r) > enough; iterations++) {
            if (iterations == Driver.iterationLimit(r.length)) {
                return Answer.of(Status.ITERATION_LIMIT.code()).with(x, Double.NaN, iterations);
            }
            inversePreconditioner.multiply(r, z);
            double rz = Vectors.dot(r, z);
            Vectors.combine(1, z, rz / previous, d, d);
            double step = rz / curvature(d);
            if (!(rz > 0 && Double.isFinite(step))) {
                return breakdown(rz).with(x, Double.NaN, iterations);
            }
            Vectors.addScaled(step, d, x);
            advance(step);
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
