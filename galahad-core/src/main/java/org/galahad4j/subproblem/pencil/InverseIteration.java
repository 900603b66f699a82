package org.galahad4j.subproblem.pencil;

import java.util.SplittableRandom;
import org.galahad4j.kernel.Vectors;

/** Approaches a leftmost eigenvector u of the pencil by inverse iteration, which the Lanczos process accelerates. */
final class InverseIteration {
    private static final int SOLVES_PER_ROUND = 4;

    /** An eigenvector of an earlier problem may be orthogonal to the one sought, so this much is stirred in. */
    private static final double STIR = 1e-4;

    private final Pencil pencil;
    private final InverseLanczos lanczos;
    private double[] u = {};
    private boolean stale = true;
    private double gap;
    private double doubt;
    private double residual;

    InverseIteration(Pencil pencil, InverseLanczos lanczos) {
        this.pencil = pencil;
        this.lanczos = lanczos;
    }

    /** Announces a new problem. */
    void restart(boolean afresh) {
        u = afresh ? new double[0] : u;
        stale = true;
    }

    /**
     * Improves u with the factors at hand, stopping early when the pole is known to within {@code resolution}.
     *
     * @return false if the factors could not be used
     */
    boolean improve(int rounds, double resolution) {
        if (stale) {
            stir();
        }
        lanczos.start(u, pencil.parts().metric().norm(u));
        double[] ritz = {};
        double along = 0;
        while (lanczos.steps() < (long) rounds * SOLVES_PER_ROUND && lanczos.step()) {
            int place = lanczos.projection.extreme(1);
            double value = lanczos.projection.values()[place];
            ritz = lanczos.projection.eigenvector(place);
            // B times the Ritz vector is known without a solve, and (H + λM) maps it back to a unit vector.
            along = lanczos.coupling() * ritz[ritz.length - 1];
            residual = 1 / Math.hypot(value, along);
            Vectors.scale(value * residual, ritz, ritz);
            gap = 1 / value;
            doubt = gap - 1 / (value + lanczos.projection.ritzError(place, Math.abs(along)));
            if (residual <= resolution || (ritz.length > 1 && 4 * doubt <= resolution)) {
                break;
            }
        }
        if (ritz.length == 0 || !(gap > 0)) {
            return false;
        }
        lanczos.combine(ritz, along * residual, u);
        stale = false;
        return true;
    }

    private void stir() {
        double size = u.length == 0 ? 1 : STIR * Vectors.maxNorm(u);
        u = u.length == 0 ? new double[pencil.parts().order()] : u;
        SplittableRandom random = new SplittableRandom(u.length);
        for (int i = 0; i < u.length; i++) {
            u[i] += size * (random.nextDouble() - 0.5);
        }
    }

    /** Whether there is an estimate for the present problem. */
    boolean hasStarted() {
        return !stale;
    }

    /** The estimate, of M-norm one. */
    double[] eigenvector() {
        return u;
    }

    /** The pole lies at most this far below λ. */
    double gap() {
        return gap;
    }

    /** How much nearer it probably is, at most. */
    double doubt() {
        return doubt;
    }

    /** The size of (H + λM) u. */
    double residual() {
        return residual;
    }

    /** Lengthens x to the target by the shorter of the two steps along u, which gives the lower objective. */
    void extend(double[] x, double norm, double target) {
        double along = Vectors.dot(x, pencil.parts().metric().times(u)) / target;
        double missing = (1 - norm / target) * (1 + norm / target);
        double step = missing / (along + Math.copySign(Math.sqrt(along * along + missing), along));
        Vectors.addScaled(step * target, u, x);
    }
}
