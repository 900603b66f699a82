package org.galahad4j.subproblem.eqp;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.sbls.Preconditioner;
import org.galahad4j.linear.sbls.Sbls;
import org.galahad4j.linear.sbls.SblsInform;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;

/** What the factors of [G A'; A 0] give, and what they show of the problem. It lasts from one solve to the next. */
final class Projector {
    final SymmetricMatrix g;

    /** H with the absolute values of its entries, for estimates of rounding errors. */
    final SymmetricMatrix absoluteH;

    final double[] rowSums;

    private final Sbls sbls;
    private final SblsInform factors;
    private final GeneralMatrix a;
    private final double[] whole;
    private final double[] multipliers;

    Projector(Sbls sbls, Problem problem) {
        this.sbls = sbls;
        factors = sbls.information();
        g = sbls.leadingBlock();
        a = problem.a();
        absoluteH = new SymmetricMatrix(problem.h().pattern());
        Arrays.setAll(absoluteH.values(), p -> Math.abs(problem.h().values()[p]));
        rowSums = SaddleMatrix.rowSums(a);
        whole = new double[problem.n() + problem.m()];
        multipliers = new double[problem.m()];
    }

    /** Whether G is H but for a perturbation, so that the inertia tells whether the problem is convex. */
    boolean followsHessian() {
        return factors.preconditioner == Preconditioner.FULL;
    }

    boolean provesStrictConvexity() {
        return followsHessian() && !factors.perturbed && !sbls.control().allowSingular;
    }

    boolean provesNegativeCurvature() {
        return followsHessian() && factors.indefinite;
    }

    boolean hasDependentRows() {
        return factors.rankDef;
    }

    boolean hasNullSpace() {
        return factors.rank < g.order();
    }

    /** Subtracts from x the least step, in the norm of G, that removes this residual from the independent rows. */
    void restoreFeasibility(double[] residual, double[] x) {
        Arrays.fill(whole, 0, x.length, 0);
        System.arraycopy(residual, 0, whole, x.length, residual.length);
        solve(hasDependentRows());
        Vectors.addScaled(-1, whole, x);
    }

    /**
     * Splits r into G v + A'y with A v = 0, and takes A'y out of it. That keeps r as small as v, and so v accurate
     * (Gould, Hribar and Nocedal, 2001).
     */
    void project(double[] r, double[] v) {
        System.arraycopy(r, 0, whole, 0, r.length);
        Arrays.fill(whole, r.length, whole.length, 0);
        solve(false);
        Vectors.copy(whole, v);
        System.arraycopy(whole, r.length, multipliers, 0, multipliers.length);
        a.addTransposeProduct(-1, multipliers, r);
    }

    /** The y of the last projection. */
    double[] multipliers() {
        return multipliers;
    }

    private void solve(boolean mayBeInconsistent) {
        if (!Double.isFinite(Vectors.maxNorm(whole))) {
            throw new Failure(Status.ILL_CONDITIONED, "the iterates overflowed");
        }
        Status status = sbls.solveSystem(whole);
        if (!status.isSuccess() && !(mayBeInconsistent && sbls.information().alternative)) {
            throw new Failure(status, sbls.information().message);
        }
    }
}
