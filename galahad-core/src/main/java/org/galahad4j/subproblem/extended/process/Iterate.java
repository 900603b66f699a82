package org.galahad4j.subproblem.extended.process;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * The minimizer in the present basis, measured against H, S and c themselves and not their projections.
 *
 * @param projected the solution of the projected problem
 * @param quadratic c'x + x'Hx / 2
 * @param force the Euclidean norm of λSx
 * @param residualNorm the Euclidean norm of (H + λS) x + c
 */
record Iterate(DiagonalSolution projected, double quadratic, double force, double residualNorm) {
    /** A smaller error in the norm is not worth a pass over x. */
    private static final double NORM_TOLERANCE = 1e-13;

    /** Overwrites x and its residual. The norm of x is the projected one even if the basis has lost orthogonality. */
    static Iterate of(Space space, SecularEquation equation, double[] x, double[] residual) {
        Operators operators = space.operators;
        DiagonalSolution projected = space.basis.minimize(equation, x).solution();
        if (projected.norm() == 0) {
            Vectors.copy(space.c, residual);
            return new Iterate(projected, 0, 0, Vectors.norm(residual));
        }
        double norm = operators.norm(x);
        if (Math.abs(norm - projected.norm()) > NORM_TOLERANCE * norm) {
            Vectors.scale(projected.norm() / norm, x, x);
        }
        operators.hessian().multiply(x, residual);
        double quadratic = Vectors.dot(space.c, x) + Vectors.dot(residual, x) / 2;
        double multiplier = projected.multiplier();
        double[] sx = operators.timesS(x);
        for (int i = 0; i < residual.length; i++) {
            residual[i] += multiplier * sx[i] + space.c[i];
        }
        double force = multiplier * (operators.isEuclidean() ? norm : Vectors.norm(sx));
        double residualNorm = Vectors.norm(residual);
        if (!Double.isFinite(residualNorm) || !Double.isFinite(quadratic)) {
            throw new Failure(Status.ILL_CONDITIONED, "the solution lies beyond the range of double precision");
        }
        return new Iterate(projected, quadratic, force, residualNorm);
    }

    double multiplier() {
        return projected.multiplier();
    }
}
