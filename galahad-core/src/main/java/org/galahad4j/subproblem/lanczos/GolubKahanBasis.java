package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/**
 * The Golub-Kahan process β u₊ = A v − α u, α₊ v₊ = A'u₊ − β v, run in the caller's own u and v. It is the Lanczos process
 * for A'A and c = −A'b, whose vectors are the −v. Neither is normalised until its size drifts far from one.
 */
final class GolubKahanBasis extends Basis {
    private static final double[] EMPTY = {};

    /** The multiplier is of the order of ‖A‖², which must leave room for small singular values. */
    private static final double LARGEST_SCALE = 1e120;

    DoubleBuffer u = DoubleBuffer.wrap(EMPTY);
    DoubleBuffer v = u;

    private final Bidiagonal matrix = new Bidiagonal();

    /** A copy of v. */
    private double[] entries = EMPTY;

    private double uNorm;
    private double vNorm;
    private double alpha;
    private double beta;

    /** The u that goes with the last saved v, and its α. */
    private double[] savedU = EMPTY;

    private double savedAlpha;

    @Override
    Bidiagonal matrix() {
        return matrix;
    }

    @Override
    int length() {
        return v.limit();
    }

    @Override
    BasisVector current() {
        return new BasisVector(entries, entries, -1 / vNorm);
    }

    @Override
    double callersStartNorm() {
        return sweeps.norm(u);
    }

    @Override
    @Nullable
    Request start() {
        entries = entries.length == length() ? entries : new double[length()];
        index = 0;
        Sweeps.Size size = sweeps.moderate(u, sweeps.squares(u, 1));
        uNorm = size.norm();
        beta = size.lift() * uNorm;
        startNorm = beta;
        if (!Double.isFinite(beta)) {
            throw new InvalidInputException("b has an entry that is NaN or infinite");
        }
        if (beta == 0) {
            return record(0);
        }
        Arrays.fill(entries, 0);
        v.put(0, entries);
        return Request.MULTIPLY_TRANSPOSE;
    }

    @Override
    Request advance() {
        sweeps.scale(-alpha * (vNorm / uNorm), u, u);
        index++;
        return Request.MULTIPLY;
    }

    @Override
    @Nullable
    Request resume(Request met) {
        return met == Request.MULTIPLY ? takeU() : takeV();
    }

    private @Nullable Request takeU() {
        Sweeps.Size size = sweeps.moderate(u, sweeps.squares(u, 1));
        uNorm = finite(size.norm(), "a product with A");
        beta = size.lift() * (uNorm / vNorm);
        if (beta <= BREAKDOWN * alpha) {
            beta = 0;
            return record(0);
        }
        sweeps.scale(-beta * (uNorm / vNorm), DoubleBuffer.wrap(entries), v);
        return Request.MULTIPLY_TRANSPOSE;
    }

    private @Nullable Request takeV() {
        double squares = sweeps.over(entries.length, (from, to, _, sums) -> {
            v.get(from, entries, from, to - from);
            sums[0] += Sweeps.dot(entries, from, entries, from, to - from);
        })[0];
        Sweeps.Size size = sweeps.moderate(DoubleBuffer.wrap(entries), squares);
        vNorm = finite(size.norm(), "a product with A'");
        if (size.lift() != 1) {
            v.put(0, entries);
        }
        double nextAlpha = size.lift() * (vNorm / uNorm);
        return record(index > 0 && nextAlpha <= BREAKDOWN * beta ? 0 : nextAlpha);
    }

    private @Nullable Request record(double nextAlpha) {
        alpha = nextAlpha;
        if (replaying) {
            return ready();
        }
        exhausted = alpha == 0;
        if (index == 0) {
            matrix.clear(beta, alpha);
            requireModerateScale();
        } else {
            matrix.appendRow(beta, alpha);
        }
        if (index == toSave - 1) {
            savedU = savedU.length == u.limit() ? savedU : new double[u.limit()];
            u.get(0, savedU);
            savedAlpha = alpha;
        }
        return ready();
    }

    private void requireModerateScale() {
        boolean moderate = alpha < LARGEST_SCALE && alpha > 1 / LARGEST_SCALE;
        if (alpha > 0 && !(moderate && Double.isFinite(matrix.gradient) && matrix.gradient >= Double.MIN_NORMAL)) {
            throw new Failure(Status.ILL_CONDITIONED, "A'A or A'b is beyond the range of doubles: rescale A and b");
        }
    }

    @Override
    void returnTo(int j) {
        index = j;
        System.arraycopy(saved.get(j).entries(), 0, entries, 0, entries.length);
        vNorm = Math.sqrt(sweeps.squares(DoubleBuffer.wrap(entries), 1));
        if (j == toSave - 1) {
            v.put(0, entries);
            u.put(0, savedU);
            uNorm = Math.sqrt(sweeps.squares(u, 1));
            alpha = savedAlpha;
        }
    }

    @Override
    void release() {
        super.release();
        entries = EMPTY;
        savedU = EMPTY;
    }
}
