package org.galahad4j.linear.sbls;

import java.util.function.Function;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.saddle.AugmentedFactors;
import org.galahad4j.linear.saddle.SaddleFactors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.SymmetricFactors;
import org.galahad4j.linear.sls.LinearSolver;
import org.jspecify.annotations.Nullable;

/** Factorizes one saddle-point matrix after another, each by the method that was asked for if that applies. */
final class Factorizer {
    /** With constraints this many binary digits above G, pivots come in pairs and A is not multiplied by itself. */
    private static final int CAREFUL_EMPHASIS = 26;

    /** A diagonal that spans more than this makes a Schur complement lose half its digits. */
    private static final double WIDEST_SPREAD = 1e8;

    private final SblsControl control;
    private final SblsInform inform;
    private final SymmetricFactors symmetric;
    private final @Nullable Basis basis;
    private final Factorization asked;
    private boolean careful;

    Factorizer(SblsControl control, SblsInform inform, SymmetricFactors symmetric, @Nullable Basis basis) {
        this.control = control;
        this.inform = inform;
        this.symmetric = symmetric;
        this.basis = basis;
        asked = control.factorization;
    }

    /** Turns to the slowest and most stable method, and returns whether that is a change. */
    boolean becomeCareful() {
        boolean change = !careful && !asked.insistsOnSchurComplement();
        careful |= change;
        return change;
    }

    SaddleFactors factorize(SaddleMatrix matrix) {
        inform.factorizations++;
        try {
            if (!careful && basis != null && suitsNullSpace(matrix)) {
                return byNullSpace(matrix, basis);
            }
            SaddleFactors schur = careful ? null : bySchurComplement(matrix);
            if (schur != null) {
                return schur;
            }
            inform.factorization = Factorization.AUGMENTED;
            return new AugmentedFactors(
                    matrix, careful ? CAREFUL_EMPHASIS : 0, symmetric, control.symmetricLinearSolver);
        } finally {
            inform.slsInform = symmetric.information();
            long basisEntries = inform.ulsInform.entriesInFactors;
            inform.factorizationInteger = inform.slsInform.integerSizeFactors + basisEntries;
            inform.factorizationReal = inform.slsInform.realSizeFactors + basisEntries;
        }
    }

    private boolean suitsNullSpace(SaddleMatrix matrix) {
        int dimension = matrix.n() - matrix.m() + matrix.removed().cardinality();
        boolean affordable =
                inform.preconditioner.isConfinedToNonbasic() || dimension <= NullSpaceFactors.LARGEST_FORMED;
        return matrix.c() == null
                && affordable
                && (asked == Factorization.NULL_SPACE || inform.preconditioner.code() < 0);
    }

    private SaddleFactors byNullSpace(SaddleMatrix matrix, Basis chosen) {
        inform.factorization = Factorization.NULL_SPACE;
        boolean confined = inform.preconditioner.isConfinedToNonbasic();
        return withEitherSolver(solver -> new NullSpaceFactors(matrix, chosen, confined, symmetric, solver));
    }

    /** Null if the Schur complement does not apply and another method may be used. */
    private @Nullable SaddleFactors bySchurComplement(SaddleMatrix matrix) {
        if (asked == Factorization.AUGMENTED || asked == Factorization.NULL_SPACE) {
            return null;
        }
        Failure obstacle = obstacleToSchurComplement(matrix);
        if (obstacle != null) {
            if (asked.insistsOnSchurComplement()) {
                throw obstacle;
            }
            return null;
        }
        inform.factorization = Factorization.SCHUR_COMPLEMENT;
        return asked == Factorization.PIVOTED_SCHUR_COMPLEMENT_ONLY
                ? new SchurFactors(matrix, symmetric, control.symmetricLinearSolver)
                : withEitherSolver(solver -> new SchurFactors(matrix, symmetric, solver));
    }

    private @Nullable Failure obstacleToSchurComplement(SaddleMatrix matrix) {
        if (!matrix.g().pattern().isDiagonal()) {
            return new Failure(Status.WRONG_INERTIA, "a Schur complement needs a diagonal G");
        }
        double largest = Vectors.maxNorm(matrix.g().values());
        double least = asked == Factorization.AUTOMATIC ? largest / WIDEST_SPREAD : 0;
        int[] starts = matrix.a().pattern().columnStarts();
        for (int j = 0; j < matrix.n(); j++) {
            if (Math.abs(matrix.g().values()[j]) < Math.max(least, Double.MIN_NORMAL)) {
                return new Failure(Status.WRONG_INERTIA, "a Schur complement needs a nonsingular G");
            }
            if (starts[j + 1] - starts[j] > control.maxCol) {
                return new Failure(Status.SCHUR_COMPLEMENT_FAILED, "a column of A has more than maxCol entries");
            }
        }
        return null;
    }

    /** A solver for definite matrices cannot tell the inertia of one that it refuses, so the other is asked then. */
    private SaddleFactors withEitherSolver(Function<LinearSolver, SaddleFactors> method) {
        try {
            SaddleFactors factors = method.apply(control.definiteLinearSolver);
            if (!control.definiteLinearSolver.isDefiniteOnly() || !symmetric.hasDoubtfulPivot()) {
                return factors;
            }
        } catch (Failure refusal) {
            if (refusal.status() != Status.WRONG_INERTIA) {
                throw refusal;
            }
        }
        return method.apply(control.symmetricLinearSolver);
    }
}
