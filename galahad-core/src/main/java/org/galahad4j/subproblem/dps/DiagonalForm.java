package org.galahad4j.subproblem.dps;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.Part;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * The variables in which H is diagonal and M is the identity. With H = LDL' and D = QΘQ', M is LQBQ'L' for a positive
 * diagonal B, and the variables are √B Q'L'x.
 */
final class DiagonalForm {
    private final Sls sls;
    private final int[] partners;

    /** Q maps entry i to {@code cosines[i]} times itself plus {@code sines[i]} times its partner. */
    private final double[] cosines;

    private final double[] sines;

    /** The reciprocal square roots of B. */
    private final double[] scaling;

    /** Θ / B. */
    private final double[] eigenvalues;

    private final double[] gradient;

    /** Builds M from the factors that {@code sls} holds, and counts the blocks that it modifies. */
    DiagonalForm(Sls sls, DpsControl control, DpsInform inform) {
        this.sls = sls;
        BlockDiagonal blocks = sls.blockDiagonal();
        partners = blocks.partners();
        eigenvalues = blocks.diagonal();
        int n = partners.length;
        cosines = new double[n];
        sines = new double[n];
        scaling = new double[n];
        gradient = new double[n];
        double least = control.goldfarb ? 1 : Require.positive("eigenMin", control.eigenMin);
        inform.mod1by1 = 0;
        inform.mod2by2 = 0;
        for (int i = 0; i < n; i++) {
            if (partners[i] == i) {
                cosines[i] = 1;
                inform.mod1by1 += normalise(i, control.goldfarb, least) ? 1 : 0;
            } else if (partners[i] > i) {
                diagonalise(i, partners[i], blocks.couplings()[i]);
                boolean first = normalise(i, control.goldfarb, least);
                boolean second = normalise(partners[i], control.goldfarb, least);
                inform.mod2by2 += first || second ? 1 : 0;
            }
        }
    }

    /** The Jacobi rotation of a 2 by 2 block. */
    private void diagonalise(int i, int j, double coupling) {
        double half = eigenvalues[j] / 2 - eigenvalues[i] / 2;
        double tangent = coupling == 0 ? 0 : coupling / (half + Math.copySign(Math.hypot(half, coupling), half));
        cosines[i] = 1 / Math.sqrt(1 + tangent * tangent);
        cosines[j] = cosines[i];
        sines[i] = tangent * cosines[i];
        sines[j] = -sines[i];
        eigenvalues[i] -= tangent * coupling;
        eigenvalues[j] += tangent * coupling;
    }

    /** Divides an eigenvalue of D by its counterpart in B, and tells whether the two differ. */
    private boolean normalise(int i, boolean unit, double least) {
        double weight = unit ? 1 : Math.max(Math.abs(eigenvalues[i]), least);
        scaling[i] = 1 / Math.sqrt(weight);
        eigenvalues[i] /= weight;
        return eigenvalues[i] != 1;
    }

    /** Overwrites x, which may be c, with the minimizer. */
    DiagonalSolution solve(SecularEquation equation, double[] c, double[] x) {
        System.arraycopy(c, 0, x, 0, x.length);
        Failure.unlessSuccess(sls.partialSolveSystem(Part.L, x), Status.ILL_CONDITIONED, "solving with L");
        for (int i = 0; i < x.length; i++) {
            gradient[i] = scaling[i] * (cosines[i] * x[i] - sines[i] * x[partners[i]]);
        }
        DiagonalSolution solution = DiagonalProblem.solve(equation, eigenvalues, gradient, x);
        for (int i = 0; i < x.length; i++) {
            gradient[i] = scaling[i] * x[i];
        }
        for (int i = 0; i < x.length; i++) {
            x[i] = cosines[i] * gradient[i] + sines[i] * gradient[partners[i]];
            if (!Double.isFinite(x[i])) {
                throw new Failure(Status.ILL_CONDITIONED, "the solution lies beyond the range of double precision");
            }
        }
        Failure.unlessSuccess(sls.partialSolveSystem(Part.U, x), Status.ILL_CONDITIONED, "solving with L'");
        return solution;
    }
}
